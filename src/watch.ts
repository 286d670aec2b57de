import { type FSWatcher, readdirSync, statSync, watch } from "node:fs";
import { dirname, join } from "node:path";

const SETTLE_MS = 60;
const POLL_MS = 1000;
const DEEPEST_FOLDER = 2;

// Hidden files, the backup, swap and lock files of editors, and what a build writes.
const IGNORED = /^(?:\.|~\$|#.*#$|node_modules$|dist$|4913$)|(?:~|\.(?:pdf|tmp|swp|bak))$/i;

interface Survey {
  /** Each file with its size and times. */
  state: string;
  /** By inode too, since a folder that was replaced needs a new watcher. */
  folders: Map<string, string>;
}

function survey(paths: string[]): Survey {
  const files: string[] = [];
  const folders = new Map<string, string>();
  const visit = (path: string, depth: number): void => {
    try {
      const stats = statSync(path);
      if (!stats.isDirectory()) {
        files.push(`${path} ${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`);
        if (depth === 0) folders.set(dirname(path), dirname(path));
      } else if (depth <= DEEPEST_FOLDER) {
        folders.set(`${path} ${stats.ino} ${stats.birthtimeMs}`, path);
        for (const name of readdirSync(path).sort()) if (!IGNORED.test(name)) visit(join(path, name), depth + 1);
      }
    } catch {
      // It is gone or cannot be read for now, which the next survey finds out.
    }
  };
  for (const path of paths) visit(path, 0);
  return { state: files.join("\n"), folders };
}

/**
 * Calls `onChange` once for each burst of changes in these folders or files. Returns a function that stops watching.
 * Events only prompt a survey of the files, so a save by renaming counts like any other. A slow poll covers
 * network drives, which send no events.
 */
export function watchFolder(paths: string[], onChange: () => void): () => void {
  const watchers = new Map<string, FSWatcher>();
  let settling: NodeJS.Timeout | undefined;

  const surveyAndWatch = (): string => {
    const { state, folders } = survey(paths);
    for (const [key, watcher] of watchers) {
      if (folders.has(key)) continue;
      watcher.close();
      watchers.delete(key);
    }
    for (const [key, folder] of folders) {
      if (watchers.has(key)) continue;
      try {
        const watcher = watch(folder, (_, name) => IGNORED.test(name ?? "") || lookSoon());
        watchers.set(key, watcher);
        watcher.on("error", () => watchers.delete(key));
      } catch {
        // The system has no watchers left; the poll still sees this folder.
      }
    }
    return state;
  };
  const look = (): void => {
    settling = undefined;
    const before = known;
    known = surveyAndWatch();
    if (known !== before) onChange();
  };
  const lookSoon = (): void => {
    clearTimeout(settling);
    settling = setTimeout(look, SETTLE_MS);
  };

  let known = surveyAndWatch();
  const poll = setInterval(() => settling ?? lookSoon(), POLL_MS);
  return () => {
    clearInterval(poll);
    clearTimeout(settling);
    for (const watcher of watchers.values()) watcher.close();
  };
}
