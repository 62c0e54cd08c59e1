import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { instrumentNamed, type ViewName } from '../../../../instruments/catalogue';
import { smithChartSvg } from '../../../../record/stills';
import { analyse, momentOf } from '../../../../scene/analysis';
import { INSTRUMENT_NAMES } from '../../../../scene/parameters';
import { writeCsv, writeTouchstone } from '../../../../scene/tables';
import { NAMED_SIZES, readSize } from '../../../../scene/videoFormat';
import { Action } from '../../../ui/controls/Action';
import { Menu, Segments } from '../../../ui/controls/choices';
import { TextBox } from '../../../ui/controls/TextBox';
import { VIEW_WORDS } from '../viewWords';
import { useApp, usePlayer } from '../../../ui/context';
import { copyLink, isReachable } from '../../../services/sharing';
import { download } from '../../../services/saving/download';

const SIZE_WORDS = { '4k': '4K', '8k': '8K, for stills', square: 'Square', portrait: 'Portrait' };
const SCENE_FILMS = {
  steady: 'Record a seamless loop',
  'switch-on': 'Record the switch-on',
  pulse: 'Record the pulse',
};

function Pictures(): ReactElement {
  const { recorder } = useApp();
  const { size, fps, container, burnCaptions, microphone, taking, lastTake } = useStore(recorder.store);
  const drive = usePlayer(({ scene }) => scene.drive);
  const teaching = usePlayer(({ lesson }) => lesson !== null);
  const set = recorder.store.setState;
  const resize = (text: string): void => {
    readSize(text, 'still');
    set({ size: text.trim().toLowerCase() });
  };
  return (
    <>
      <h2>Video</h2>
      <Menu
        label="Size"
        options={Object.keys(NAMED_SIZES)}
        words={SIZE_WORDS}
        chosen={size}
        onPick={resize}
      />
      <label className="labelled">
        <span>Pixels</span>
        <TextBox value={NAMED_SIZES[size] ?? size} onCommit={resize} />
      </label>
      <Segments
        label="Rate"
        options={['30 fps', '60 fps']}
        chosen={[`${fps} fps`]}
        onPick={(rate) => set({ fps: parseInt(rate) })}
      />
      <Segments
        label="Format"
        options={['mp4', 'webm']}
        words={{ mp4: 'MP4', webm: 'WebM' }}
        chosen={[container]}
        onPick={(kind) => set({ container: kind === 'mp4' ? kind : 'webm' })}
      />
      <Action primary run={() => recorder.saveScene()}>
        {SCENE_FILMS[drive]}
      </Action>
      {teaching && (
        <>
          <Segments
            label="Captions"
            options={['burnt in', 'file only']}
            chosen={[burnCaptions ? 'burnt in' : 'file only']}
            onPick={(way) => set({ burnCaptions: way === 'burnt in' })}
          />
          <Action primary run={() => recorder.saveLesson()}>
            Record the whole lesson
          </Action>
        </>
      )}
      <h2>Live take</h2>
      <Segments
        label="Sound"
        options={['silent', 'microphone']}
        chosen={[microphone ? 'microphone' : 'silent']}
        onPick={(sound) => set({ microphone: sound !== 'silent' })}
      />
      <Action run={() => recorder.startTake()} disabled={taking !== null}>
        Record what I do
      </Action>
      {lastTake && <Action run={() => recorder.saveTake()}>Save the last take again</Action>}
      <h2>Stills</h2>
      <div className="buttons">
        <Action run={() => recorder.saveStill()}>Picture, PNG</Action>
        <Action run={({ player }) => download(smithChartSvg(player.scene), 'smith-chart.svg')}>
          Smith chart, SVG
        </Action>
      </div>
    </>
  );
}

export function SaveTab(): ReactElement {
  const { player } = useApp();
  const saveTable = (name: string): void => {
    const { scene, time } = player;
    download(
      writeCsv(
        instrumentNamed(name as ViewName).table({ scene, analysis: analyse(scene) }, momentOf(scene, time)),
      ),
      `${name}.csv`,
    );
  };
  return (
    <div className="stack">
      <Pictures />
      <h2>Data</h2>
      <Menu label="CSV of" options={['smith', ...INSTRUMENT_NAMES]} words={VIEW_WORDS} onPick={saveTable} />
      <Action run={() => download(writeTouchstone(player.scene), 'network.s1p')}>
        The network’s S11, as .s1p
      </Action>
      <h2>Link</h2>
      <div className="buttons">
        <Action run={() => copyLink(player)}>Copy the link</Action>
        {isReachable() && <Action run={({ chrome }) => chrome.setState({ dialog: 'code' })}>QR code</Action>}
      </div>
    </div>
  );
}
