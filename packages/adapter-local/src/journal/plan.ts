import { splitPath } from "@stratafs/contract";
import type { Step } from "@stratafs/engine";

/**
 * Sorts steps into rounds, in none of which one step depends on another. The engine's runs stay in their order, and
 * within a run a step depends only on those above or beneath it, so each depth is a round.
 */
export function planRounds(steps: readonly Step[]): Step[][] {
  const replaces = (step: Step) => step.kind === "put" && step.was !== undefined;
  const ofKind = (...kinds: Step["kind"][]) => steps.filter((step) => kinds.includes(step.kind) && !replaces(step));
  return [
    ...byDepth(ofKind("unlock")),
    ...byDepth(ofKind("remove", "park")).reverse(),
    ...byDepth(ofKind("unpark", "put")),
    // After those, because a file may be moved and then replaced.
    steps.filter(replaces),
    ...byDepth(ofKind("metadata")).reverse(),
  ].filter((round) => round.length > 0);
}

function byDepth(steps: Step[]): Step[][] {
  const rounds: Step[][] = [];
  for (const step of steps) {
    const depth = splitPath(step.path).length;
    rounds[depth] ??= [];
    rounds[depth].push(step);
  }
  return Object.values(rounds);
}
