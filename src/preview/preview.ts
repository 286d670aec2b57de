import { watchFolder } from "../watch.ts";
import { servePreview } from "./server.ts";
import { type PreviewedBook, type Snapshot, takeSnapshot } from "./snapshot.ts";

export interface Preview {
  url: string;
  close: () => Promise<void>;
}

/** Serves a book's pages, and builds them again on every save. `onBuild` is told of each build, the first too. */
export async function startPreview(
  book: PreviewedBook,
  port: number | undefined,
  onBuild: (snapshot: Snapshot) => void,
): Promise<Preview> {
  let latest: Snapshot = { isBroken: false, diagnostics: [] };
  const server = await servePreview(latest, port);
  let building = Promise.resolve();
  let isWaiting = false;
  // One build at a time, and at most one waiting, however quickly the saves come.
  const rebuild = (): void => {
    if (isWaiting) return;
    isWaiting = true;
    building = building.then(async () => {
      isWaiting = false;
      latest = await takeSnapshot(book, latest);
      server.show(latest);
      onBuild(latest);
    });
  };
  const stopWatching = watchFolder([book.folder], rebuild);
  rebuild();
  await building;
  return {
    url: server.url,
    async close() {
      stopWatching();
      await building;
      await server.close();
    },
  };
}
