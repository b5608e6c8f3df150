const DOUBT = /\b(probably|presumed)\b/i;

/**
 * Who made a map's data, in one line. Licences, and sources that are in doubt, are left to the
 * credits page. "Elevation: NASA, public domain" and "Elevation: ESA" give "Elevation: NASA, ESA".
 */
export function shortCredits(attribution: string[]) {
  const bySubject = new Map<string, Set<string>>();
  for (const credit of attribution) {
    const [, subject = "", source = ""] = /^(\w+: )?(.*?)(?:, | \(|$)/s.exec(credit) ?? [];
    const sources = bySubject.get(subject) ?? new Set();
    bySubject.set(subject, sources.add(DOUBT.test(credit) ? "" : source));
  }
  return [...bySubject]
    .sort(([one], [other]) => one.localeCompare(other))
    .flatMap(([subject, sources]) => {
      const known = [...sources].filter(Boolean).join(", ");
      return known ? [subject + known + (sources.has("") ? " and others" : "")] : [];
    })
    .join(" · ");
}
