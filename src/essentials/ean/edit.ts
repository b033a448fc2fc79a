// Adding activities to an existing EAN, and removing them.
import { maxOf } from "../../core/collections";
import type { PeriodicActivity, PeriodicEan } from "../../core/model/ean";

export type NewActivity = Omit<PeriodicActivity, "id" | "passengers">;

/** The new activities get the next free ids, and no passengers. */
export function withActivities<Ean extends PeriodicEan>(ean: Ean, added: readonly NewActivity[]): Ean {
  const lastId = Math.max(
    0,
    maxOf(ean.activities, (activity) => activity.id),
  );
  const numbered = added.map(({ type, tail, head, lower, upper }, k) => {
    return { id: lastId + k + 1, type, tail, head, lower, upper, passengers: 0 };
  });
  return { ...ean, activities: ean.activities.concat(numbered) };
}

/** The activities that stay are numbered afresh. */
export function withoutUnusedChanges(ean: PeriodicEan): PeriodicEan {
  const kept = ean.activities.filter(({ type, passengers }) => type !== "change" || passengers > 0);
  return { events: ean.events, activities: kept.map((activity, k) => ({ ...activity, id: k + 1 })) };
}

/** The same for all activities from one event to another. */
export function linkKey({ tail, head }: Pick<PeriodicActivity, "tail" | "head">): number {
  return tail.index * 2 ** 26 + head.index;
}

/** Those of some changes that the EAN does not have yet. */
export function absentChanges({ activities }: PeriodicEan, changes: readonly NewActivity[]): NewActivity[] {
  const present = new Set(activities.filter(({ type }) => type === "change").map(linkKey));
  return changes.filter((change) => !present.has(linkKey(change)));
}
