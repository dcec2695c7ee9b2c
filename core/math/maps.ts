/** A `Map` or a `WeakMap`. */
interface Keyed<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What the map holds for the key. If that is nothing yet, it is made and added. */
export function getOrAdd<Key, Value>(map: Keyed<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  if (!map.has(key)) map.set(key, make(key));
  return map.get(key) as Value;
}
