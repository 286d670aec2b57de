import { isMainThread } from "node:worker_threads";

// The same program runs in the thread that helps with a build of several books.
if (isMainThread) import("./main.ts");
else import("./build-queue.ts").then(({ helpWithQueue }) => helpWithQueue());
