throw new Error('The settings are missing');
