import "./shell.css";
import { Images, KeyRound, MountainSnow, PenTool } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { useJson } from "../api/hooks";
import { askForToken, lacksToken, tokenRequired } from "../api/token";
import type { Settings } from "../api/types";
import { Blank } from "../controls/Blank";
import { Credits } from "../credits/Credits";
import { Gallery } from "../gallery/Gallery";
import { Regions } from "../regions/Regions";
import { Studio } from "../studio/Studio";
import { ResultPage } from "../viewer/ResultPage";
import logo from "./logo.svg";
import { address, useTitle } from "./routing";
import { TokenDialog } from "./TokenDialog";

const SECTIONS = [
  { path: "/", label: "Studio", Icon: PenTool, holds: /^\/$/ },
  { path: "/gallery", label: "Gallery", Icon: Images, holds: /^\/(gallery|maps)/ },
  { path: "/regions", label: "Regions", Icon: MountainSnow, holds: /^\/regions/ },
];

function NotFound() {
  useTitle("No such page");
  return (
    <main class="centred">
      <Blank title="Off the edge of the map" text="There is no page at this address.">
        <a class="button primary" href="/">
          Open the studio
        </a>
        <a class="button" href="/gallery">
          See the gallery
        </a>
      </Blank>
    </main>
  );
}

function View({ path, settings }: { path: string; settings: Settings }) {
  if (path === "/gallery") return <Gallery />;
  if (path === "/regions") return <Regions settings={settings} />;
  if (path === "/") return <Studio settings={settings} />;
  if (path === "/credits") return <Credits />;
  const result = /^(\/(?:maps|regions)\/[^/]+)(?:\/edit)?$/.exec(path)?.[1];
  if (!result) return <NotFound />;
  return (
    <ResultPage key={result} path={`/api${result}`} editing={result !== path} settings={settings} />
  );
}

export function App() {
  const settings = useJson<Settings>("/api/settings");
  const path = address.value.pathname.replace(/(.)\/$/, "$1");
  useEffect(() => {
    tokenRequired.value = settings.value?.tokenRequired ?? false;
  }, [settings.value]);
  return (
    <>
      <header class="masthead">
        <a class="brand" href="/" aria-label="mapremix">
          <img src={logo} alt="" width={28} height={28} />
          <span>mapremix</span>
        </a>
        <nav aria-label="Sections">
          {SECTIONS.map(({ path: target, label, Icon, holds }) => (
            <a key={target} href={target} aria-current={holds.test(path) ? "page" : undefined}>
              <Icon size={16} />
              {label}
            </a>
          ))}
        </nav>
        {tokenRequired.value && (
          <button
            class={lacksToken() ? "icon wanting" : "icon"}
            aria-label="Access token"
            title="Access token"
            onClick={() => void askForToken()}
          >
            <KeyRound size={18} />
          </button>
        )}
      </header>
      {settings.value && <View path={path} settings={settings.value} />}
      {settings.error && (
        <main class="centred">
          <Blank title="No connection" text={settings.error}>
            <button onClick={settings.reload}>Try again</button>
          </Blank>
        </main>
      )}
      <TokenDialog />
    </>
  );
}
