import type { Upload } from "./protocol.js";

type FolderEntries = Extract<Upload, { entries: unknown }>["entries"];

/** What was dropped. It must be called during the event, because the browser empties the list afterwards. */
export async function readDrop(items: DataTransferItemList, onFound: (count: number) => void): Promise<Upload[]> {
  const uploads = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return readFolder(entry as FileSystemDirectoryEntry, onFound);
    const file = item.getAsFile();
    return file && { name: file.name, archive: file };
  });
  return (await Promise.all(uploads)).filter((upload) => upload !== null);
}

/** What a folder picker chose. */
export function readPickedFolder(files: File[]): Upload[] {
  const name = files[0]?.webkitRelativePath.split("/")[0];
  if (name === undefined) return [];
  return [{ name, entries: files.map((file) => ({ path: file.webkitRelativePath.slice(name.length), file })) }];
}

async function readFolder(root: FileSystemDirectoryEntry, onFound: (count: number) => void): Promise<Upload> {
  const entries: FolderEntries = [];
  const visit = async (entry: FileSystemEntry, path: string): Promise<void> => {
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      entries.push({ path, file });
      return;
    }
    entries.push({ path });
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    // A directory comes a hundred entries at a time.
    for (;;) {
      const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
      if (batch.length === 0) return;
      await Promise.all(batch.map((child) => visit(child, `${path}/${child.name}`)));
      onFound(entries.length);
    }
  };
  await visit(root, "");
  return { name: root.name, entries };
}
