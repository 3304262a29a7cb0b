import { IndexedDbAdapter } from "@stratafs/adapter-indexeddb";
import { mainJob } from "./main-job.js";

document.body.textContent = await mainJob(new IndexedDbAdapter({ name: "consumer" })).catch(String);
