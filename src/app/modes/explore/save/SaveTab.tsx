import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { instrumentNamed, type ViewName } from '../../../../instruments/catalogue';
import { paperChartSvg } from '../../../../instruments/parts/smith/sheet';
import { smithChartSvg } from '../../../../record/stills';
import { analyse, momentOf } from '../../../../scene/analysis';
import { offeredInstruments } from '../../../../scene/shown';
import { writeCsv, writeTouchstone } from '../../../../scene/tables';
import { Action } from '../../../ui/controls/Action';
import { Menu, Segments } from '../../../ui/controls/choices';
import { VIEW_WORDS } from '../viewWords';
import { useApp, usePlayer } from '../../../ui/context';
import { copyLink, isReachable } from '../../../services/sharing';
import { download } from '../../../services/saving/download';
import { Videos } from './Videos';

function Stills(): ReactElement {
  const { player, recorder } = useApp();
  const transparent = useStore(recorder.store, (state) => state.transparent);
  return (
    <>
      <h2>Stills</h2>
      <Segments
        label="Behind"
        options={['theme', 'transparent']}
        chosen={[transparent ? 'transparent' : 'theme']}
        onPick={(ground) => recorder.store.setState({ transparent: ground === 'transparent' })}
      />
      <div className="buttons">
        <Action run={() => recorder.saveStill()}>Picture, PNG</Action>
        <Action run={() => download(smithChartSvg(player.scene, transparent), 'smith-chart.svg')}>
          Smith chart, SVG
        </Action>
      </div>
      <Menu
        label="Paper chart"
        options={['blank', 'worked']}
        words={{ blank: 'Blank, A4 SVG', worked: 'Worked, A4 SVG' }}
        onPick={(sheet) =>
          download(
            paperChartSvg(player.scene, sheet === 'blank' ? sheet : 'worked'),
            `smith-chart-${sheet}.svg`,
          )
        }
      />
    </>
  );
}

export function SaveTab(): ReactElement {
  const { player } = useApp();
  const offered = usePlayer(({ scene }) => offeredInstruments(scene).join(' '));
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
      <Videos />
      <Stills />
      <h2>Data</h2>
      <Menu label="CSV of" options={['smith', ...offered.split(' ')]} words={VIEW_WORDS} onPick={saveTable} />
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
