// What `#icon-files` is where there is no file system.

export interface IconFiles {
  /** The folder that holds a package's file, if the package is installed. */
  findPackage(file: string, cwd: string | undefined): string | undefined
  /** The SVG files in and under a folder, by their paths in it, joined by `-` and without `.svg`. */
  listIcons(folder: string, cwd: string | undefined): Map<string, string>
  read(path: string): string | undefined
  /** For a package's JSON file of flat objects: finds the last that holds a string. */
  searchJson(file: string): ((text: string) => unknown) | undefined
}

export const iconFiles: IconFiles = {
  findPackage: () => undefined,
  listIcons: () => new Map(),
  read: () => undefined,
  searchJson: () => undefined
}
