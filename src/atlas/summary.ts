/** What a run of `render` did. */
export interface AtlasSummary {
  readonly folder: string;
  /** The pictures of the selection, or of its shard. */
  readonly total: number;
  readonly drawn: number;
  readonly upToDate: number;
  /** The size of those pictures that are there. */
  readonly bytes: number;
  readonly warnings: readonly string[];
  /** A line for each input that could not be used, and whose pictures are left out. */
  readonly refused: readonly string[];
  /** Only of a dry run: the paths, within the folder, of the pictures that it would draw. */
  readonly due?: readonly string[];
}
