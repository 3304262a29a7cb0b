/** Shows others that an apply is running, for as long as it is and no longer: not after a crash. */
export interface Lease {
  /** What `isHeld` takes, in any tab. */
  owner: string;
  release(): void;
}

const locks = globalThis.navigator?.locks;
const held = new Set<string>();

/** The browser lets go of a Web Lock when its tab dies. A page that is not secure has none, and knows only its own leases. */
export async function takeLease(): Promise<Lease> {
  const owner = `stratafs-apply-${Math.random()}`;
  let unlock = () => {};
  if (locks) unlock = await new Promise((taken) => locks.request(owner, () => new Promise<void>(taken)));
  held.add(owner);
  return { owner, release: () => void (held.delete(owner) && unlock()) };
}

export async function isHeld(owner: string): Promise<boolean> {
  return held.has(owner) || !!(await locks?.query())?.held?.some(({ name }) => name === owner);
}
