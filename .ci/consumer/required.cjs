const { MemoryAdapter } = require("@stratafs/adapter-memory");
const { mainJob } = require("./main-job.js");

mainJob(new MemoryAdapter()).then(console.log);
