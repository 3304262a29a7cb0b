packages:
  - packages/*
  - apps/*
  # The benchmark installs its peers itself, so that nobody else downloads them.
  - "!apps/bench"

# Tests may import any package of the workspace without becoming a dependency cycle.
publicHoistPattern:
  - "@stratafs/*"

onlyBuiltDependencies:
  - better-sqlite3

ignoreScripts: false
