import "./studio.css";
import "./reading.css";
import "./sheet.css";
import "./surprise.css";
import { ArrowRight } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { useAction, useJson } from "../api/hooks";
import type { Page, Settings, Style } from "../api/types";
import { onSubmit, Problem, Spinner } from "../controls/forms";
import { go, pageOf, useTitle } from "../shell/routing";
import { restored, steps } from "../sketch/history";
import { StylePicker } from "../styles/StylePicker";
import { choices, choose, orderMap } from "./choices";
import { Options } from "./Options";
import { Glance, Preview } from "./Preview";
import { ReadingPanel } from "./ReadingPanel";
import { Sheet } from "./Sheet";
import { Starts } from "./Starts";
import { Brushes, Toolbar } from "./Toolbar";

export function Studio({ settings }: { settings: Settings }) {
  useTitle("Studio");
  const styles = useJson<Page<Style>>("/api/styles");
  const { busy, error, run, forget } = useAction();
  useEffect(forget, [choices.value, steps.value]);
  if (!restored.value || !(styles.value ?? styles.error)) return null;

  const known = styles.value?.items ?? [];
  // The style of the last visit may have been deleted since.
  const style = known.find(({ name }) => name === choices.value.style)?.name;
  const chosen = { ...choices.value, style: style ?? settings.defaults.style };
  const generate = async () => go(pageOf(await orderMap(steps.value.now, chosen, settings, false)));
  return (
    <main class="studio">
      <h1 class="unseen">Studio</h1>
      <Brushes />
      <Toolbar />
      <div class="desk">
        <Sheet />
      </div>
      <ReadingPanel source={steps.value.now.source} />
      <Starts />
      <form class="panel" onSubmit={onSubmit(() => run(generate))}>
        <div class="stack">
          <Preview drawing={steps.value.now} chosen={chosen} settings={settings} />
          <Problem text={styles.error} />
          <StylePicker
            styles={known}
            value={chosen.style}
            onChange={(name) => choose({ style: name })}
          />
          <Options settings={settings} />
        </div>
        <footer class="stack">
          <Problem text={error} />
          <div class="row">
            <Glance />
            <button class="primary large" disabled={busy}>
              Generate map {busy ? <Spinner /> : <ArrowRight size={18} />}
            </button>
          </div>
        </footer>
      </form>
    </main>
  );
}
