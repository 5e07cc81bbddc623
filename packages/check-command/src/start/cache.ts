// Compiling a bundle is most of a cold start, so V8's code for it is kept in a file. V8 compares only the length of the
// source and runs damaged code, so the file is the code, the source, and the code again. Comparing bytes ties the code
// to its source and shows any damage, in less time than it takes to load a hash function.
import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { Script } from "node:vm";

export const cachePath = (bundle: string): string => `${bundle}.${process.version}.${process.arch}.cache`;

/** Whether the file goes on with these bytes. A small buffer spares the process fresh pages. */
function goesOnWith(fd: number, bytes: Buffer): boolean {
  const chunk = Buffer.allocUnsafe(2 ** 16);
  for (let at = 0, length = 0; at < bytes.length; at += length) {
    length = readSync(fd, chunk, 0, Math.min(chunk.length, bytes.length - at), null);
    if (length === 0 || chunk.compare(bytes, at, at + length, 0, length) !== 0) return false;
  }
  return true;
}

/** The code that was kept for exactly this source, if it is whole. V8 ignores code that was made under other flags. */
function cachedCode(bundle: string, source: Buffer): Buffer | undefined {
  let fd: number | undefined;
  try {
    fd = openSync(cachePath(bundle), "r");
    const length = (fstatSync(fd).size - source.length) / 2;
    if (!Number.isInteger(length) || length <= 0) return undefined;
    const code = Buffer.allocUnsafeSlow(length);
    return readSync(fd, code) === length && goesOnWith(fd, source) && goesOnWith(fd, code) ? code : undefined;
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** The file of a bundle holds one function expression, in ASCII. */
export function scriptAt(bundle: string): Script {
  const source = readFileSync(bundle);
  return new Script(source.toString("latin1"), { filename: bundle, cachedData: cachedCode(bundle, source) });
}
