/** The part of gifenc that is used. The package ships no types. */
declare module "gifenc" {
  export interface FrameOptions {
    first: boolean;
    palette?: readonly (readonly number[])[];
    /** In milliseconds. */
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    dispose: number;
  }

  export function GIFEncoder(options: { auto: false }): {
    writeHeader(): void;
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array;
    reset(): void;
  };
}
