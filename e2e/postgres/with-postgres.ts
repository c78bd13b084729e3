import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { postgresForTests } from './postgres.ts';

// Runs a command with `DATABASE_URL` set to a real PostgreSQL.

const { url, close } = await postgresForTests();
try {
  const [command, ...args] = process.argv.slice(2);
  const [status] = await once(
    spawn(command, args, { stdio: 'inherit', env: { ...process.env, DATABASE_URL: url } }),
    'exit',
  );
  process.exitCode = status ?? 1;
} finally {
  await close();
}
