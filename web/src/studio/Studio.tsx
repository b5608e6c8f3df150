import "./studio.css";
import "./reading.css";
import "./sheet.css";
import "./surprise.css";
import { useSignal } from "@preact/signals";
import { ArrowRight, Download, Pencil } from "lucide-preact";
import { useEffect, useMemo } from "preact/hooks";
import { useAction, useJson } from "../api/hooks";
import type { Page, Settings, Style } from "../api/types";
import { onSubmit, Problem, Spinner } from "../controls/forms";
import { saveAs } from "../controls/saveAs";
import { go, pageOf, useTitle } from "../shell/routing";
import { BRUSHES } from "../sketch/brushes";
import { aspectOf, isEmpty } from "../sketch/drawing";
import { toUpload } from "../sketch/encoding";
import { commit, history, restored, steps } from "../sketch/history";
import { StylePicker } from "../styles/StylePicker";
import { WHOLE } from "./camera";
import { choices, choose, orderMap } from "./choices";
import { Options } from "./Options";
import { Glance, Preview } from "./Preview";
import { ReadingPanel } from "./ReadingPanel";
import { Sheet } from "./Sheet";
import { Starts } from "./Starts";
import { Brushes, Toolbar, ToolButton } from "./Toolbar";
import { hand, TOOLS } from "./tools";

const Invitation = () => (
  <div class="invitation">
    <Pencil size={26} />
    <h2>Draw a little, get a whole land</h2>
    <p>Raise a ridge, pour a sea, dot a town. Whatever you leave blank is invented for you.</p>
  </div>
);

async function saveSketch() {
  const { sketch } = await toUpload(steps.value.now);
  saveAs(sketch, sketch.name);
}

export function Studio({ settings }: { settings: Settings }) {
  useTitle("Studio");
  const styles = useJson<Page<Style>>("/api/styles");
  const { busy, error, run, forget } = useAction();
  const camera = useSignal(WHOLE);
  const { now } = steps.value;
  const empty = useMemo(() => isEmpty(now), [now]);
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
      <Brushes tools={TOOLS} />
      <Toolbar tools={TOOLS} history={history} camera={camera}>
        <ToolButton
          label="Save the sketch"
          Icon={Download}
          disabled={empty}
          onClick={() => void saveSketch()}
        />
      </Toolbar>
      <div class="desk">
        <div class="frame" style={{ "--aspect": aspectOf(now) }}>
          <Sheet drawing={now} brush={BRUSHES[hand.value.brush]} camera={camera} onStroke={commit}>
            {empty && <Invitation />}
          </Sheet>
        </div>
      </div>
      <ReadingPanel source={now.source} />
      <Starts />
      <form class="panel" onSubmit={onSubmit(() => run(generate))}>
        <div class="stack">
          <Preview drawing={now} chosen={chosen} settings={settings} />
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
