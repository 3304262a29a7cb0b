import type { Store } from "../store.js";
import { listChanges } from "./changes.js";
import { Overlay } from "./overlay.js";
import type { OverlayOptions } from "./overlay-view.js";
import { plan, withNeeds } from "./plan.js";
import type { Step } from "./steps.js";

/**
 * The first half of a buffered transaction: runs `work` with its changes held back, and returns the steps that would
 * commit them. If `work` fails, the store has not been touched.
 */
export async function buffer<T>(
  store: Store,
  work: (store: Store) => Promise<T>,
  options?: OverlayOptions,
): Promise<{ result: T; steps: Step[] }> {
  const overlay = new Overlay(store, options);
  const result = await work(overlay);
  const { tree } = overlay;
  const changed = listChanges(tree).map(({ node }) => node);
  return { result, steps: plan(tree, withNeeds(tree, changed), store, true) };
}
