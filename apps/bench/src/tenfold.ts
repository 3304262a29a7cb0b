import type { Comparison, Contender, Workload } from "./workload.js";

const small = (contender: string) => `${contender} at 1x`;
const large = (contender: string) => `${contender} at 10x`;

/** Our side of a workload at ten times its size, against itself at its own. */
export function tenfold(workload: Workload, limits: { time: number; memory?: number } = { time: 12, memory: 12 }) {
  const timed = workload.comparisons.filter(({ quantity }) => !quantity);
  const rows = new Map(timed.map((comparison) => [comparison.ours.join("/"), comparison]));
  const players = [...new Set(timed.map(({ ours }) => ours[0]))];
  const comparisons = [...rows.values()].flatMap(({ row, ours: [contender, phase] }): Comparison[] => {
    const sides = { ours: [large(contender), phase], against: [small(contender), phase] } as const;
    const time = { row: `${row}, times ten`, ...sides, atMost: limits.time };
    if (limits.memory === undefined || workload.timeOnly) return [time];
    return [time, { row: "The same, memory held", ...sides, atMost: limits.memory, quantity: "memory" }];
  });
  return {
    comparisons,
    large: players.map(large),
    async prepare(scene) {
      const once = await workload.prepare(scene);
      const tenTimes = await workload.prepare({ ...scene, scale: 10 * scene.scale });
      const pair = (name: string) => [
        [small(name), once[name]],
        [large(name), tenTimes[name]],
      ];
      return Object.fromEntries(players.flatMap(pair)) as Record<string, Contender>;
    },
  } satisfies Workload;
}
