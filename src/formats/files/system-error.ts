import { getSystemErrorMap } from "node:util";
import { InputError } from "../../base/errors.js";

/** Failures that another path would cure. The rest are the machine's. */
const BAD_PATHS: Record<string, string> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "there is no such place",
  ENOTDIR: "a file stands where a folder is needed",
  EEXIST: "a file stands where a folder is needed",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links run in a circle",
  EINVAL: "the file system does not take that name",
};

const BAD_LUCK: Record<string, string> = {
  ENOSPC: "the disk is full; free some space and run again",
  EDQUOT: "the disk quota is used up; free some space and run again",
  EFBIG: "the file is larger than this system allows; raise the limit (ulimit -f) and run again",
};

export const errorCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

/** V8's words. A kernel is built without assertions, so it is "unreachable" only when it cannot grow. */
const NO_MEMORY = /^(unreachable|Array buffer allocation failed|WebAssembly\S*: Out of memory.*)$/;

/** The system's failure as one plain line, such as "cannot write a.png: the disk is full; …". */
export function inPlainWords(error: unknown, attempt?: string): unknown {
  if (error instanceof Error && NO_MEMORY.test(error.message))
    return new Error(
      "there is not enough memory: use a smaller --grid or --size, or fewer --jobs",
      {
        cause: error,
      },
    );
  if (!(error instanceof Error && "syscall" in error)) return error;
  const { code = "", errno = 0, path, syscall } = error as NodeJS.ErrnoException;
  const start = `cannot ${attempt ?? (path ? `use ${path}` : syscall)}`;
  if (code in BAD_PATHS)
    return new InputError(`${start}: ${BAD_PATHS[code]}; choose another path`, { cause: error });
  const reason = BAD_LUCK[code] ?? getSystemErrorMap().get(errno)?.[1] ?? code;
  return new Error(`${start}: ${reason}`, { cause: error });
}
