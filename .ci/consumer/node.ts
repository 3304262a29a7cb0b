import { SqliteAdapter } from "@stratafs/adapter-sqlite";
import { mainJob } from "./main-job.js";

await using database = new SqliteAdapter({ database: ":memory:" });
console.log(await mainJob(database));
