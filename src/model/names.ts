/** The form under which a name is looked up: names that differ only in Unicode normalisation are one name. */
export function nameKey(name: string): string {
  // Text below U+0300 is already normal, and the test costs less than normalising.
  return /[\u0300-\uffff]/.test(name) ? name.normalize() : name;
}
