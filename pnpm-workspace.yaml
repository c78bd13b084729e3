packages:
  - packages/*
  - apps/*
  - e2e

# Set-up must not stop to ask when another package manager made node_modules.
confirmModulesPurge: false
