/** What the store holds for the key, which is worked out the first time. */
export function cached<Key, Value>(
  store: { has(key: Key): boolean; get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  workOut: (key: Key) => Value,
): Value {
  if (!store.has(key)) store.set(key, workOut(key));
  return store.get(key) as Value;
}
