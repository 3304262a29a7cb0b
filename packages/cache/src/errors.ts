/** The cache does not have a layer, or has only a damaged copy. */
export class LayerNotFoundError extends Error {
  override name = "LayerNotFoundError";

  constructor(
    /** The digest that was asked for. */
    readonly digest: string,
    reason: string,
    options?: ErrorOptions,
  ) {
    super(`The layer ${digest} ${reason}`, options);
  }
}

/** Two names would be one where case is ignored. */
export class DuplicatePathError extends Error {
  override name = "DuplicatePathError";

  constructor(
    /** The path in the layer. */
    readonly path: string,
    /** The path that it collides with, in the layer or the folder. */
    readonly existingPath: string,
  ) {
    super(`'${path}' and '${existingPath}' are one name where case is ignored. Rename one of them.`);
  }
}

/** An error's message, whatever was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
