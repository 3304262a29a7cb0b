import type { Case } from "../case.js";
import { fails } from "../expect.js";
import { DIRECTORY } from "../tree.js";
import { pour } from "../values.js";

/** What an adapter declares that it cannot do, it must refuse. */
export const REFUSALS: Case[] = [
  {
    name: "a read-only adapter answers every change with EROFS",
    needs: ["readOnly"],
    tree: { "/f": "F", "/e": DIRECTORY },
    async run({ fs, write, unchanged }) {
      const { permissions, symlinks, times = true } = fs.capabilities();
      const codes = (supported: boolean) => (supported ? ["EROFS"] : ["EROFS", "ENOTSUP"]);
      await fails(write("/f", "new"), "EROFS");
      await fails(write("/new", "new"), "EROFS");
      await fails(fs.mkdir("/new"), "EROFS");
      await fails(fs.rm("/f"), "EROFS");
      await fails(fs.rm("/e", { recursive: true }), "EROFS");
      await fails(fs.rmdir("/e"), "EROFS");
      await fails(fs.rename("/f", "/new"), "EROFS");
      await fails(fs.checkPermission("/f", "write"), "EROFS");
      await fails(fs.symlink("f", "/new"), ...codes(symlinks));
      await fails(fs.chmod("/f", 0o600), ...codes(permissions));
      await fails(fs.chown("/f", 1, 1), ...codes(permissions));
      await fails(fs.lchown("/f", 1, 1), ...codes(permissions));
      if (fs.utimes) await fails(fs.utimes("/f", 1, 1), ...codes(times));
      if (fs.open) for (const flags of ["r+", "w", "a"] as const) await fails(fs.open("/f", flags), "EROFS");
      if (fs.createWriteStream) await fails(pour(fs.createWriteStream("/f"), "new"), "EROFS");
      await unchanged();
    },
  },
  {
    name: "without symlinks, symlink is ENOTSUP",
    needs: ["write access", "symlinks: false"],
    async run({ fs, unchanged }) {
      await fails(fs.symlink("f", "/l"), "ENOTSUP");
      await unchanged();
    },
  },
  {
    name: "without permissions, chmod, chown and lchown are ENOTSUP",
    needs: ["write access", "permissions: false"],
    tree: { "/f": "" },
    async run({ fs }) {
      await fails(fs.chmod("/f", 0o600), "ENOTSUP");
      await fails(fs.chown("/f", 1, 1), "ENOTSUP");
      await fails(fs.lchown("/f", 1, 1), "ENOTSUP");
    },
  },
  {
    name: "without times, utimes is ENOTSUP",
    needs: ["write access", "utimes", "times: false"],
    tree: { "/f": "" },
    async run({ fs }) {
      await fails(fs.utimes("/f", 1, 1), "ENOTSUP");
    },
  },
];
