/**
 * Maps items with up to `limit` calls under way, and yields the results in the items' order.
 * Items are taken only as room appears, so memory does not grow with their number. After a
 * failure no more are started, and those under way are awaited.
 */
export async function* inOrder<Item, Value>(
  items: Iterable<Item>,
  limit: number,
  map: (item: Item) => Promise<Value>,
): AsyncGenerator<Value> {
  const underWay: Promise<Value>[] = [];
  try {
    for (const item of items) {
      const result = map(item);
      // Its failure is reported when its turn comes.
      result.catch(() => {});
      if (underWay.push(result) >= limit) yield await (underWay.shift() as Promise<Value>);
    }
    while (underWay.length > 0) yield await (underWay.shift() as Promise<Value>);
  } finally {
    await Promise.allSettled(underWay);
  }
}

/** Like `inOrder` for calls that return nothing: a slow one holds up no others. */
export async function inParallel<Item>(
  items: Iterable<Item>,
  limit: number,
  visit: (item: Item) => Promise<void>,
): Promise<void> {
  const queue = items[Symbol.iterator]();
  const failures: unknown[] = [];
  const lane = async (): Promise<void> => {
    for (let next = queue.next(); !next.done && failures.length === 0; next = queue.next())
      await visit(next.value).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: limit }, lane));
  if (failures.length > 0) throw failures[0];
}
