import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { NAMED_SIZES, readSize } from '../../../../scene/videoFormat';
import { download } from '../../../services/saving/download';
import { Action } from '../../../ui/controls/Action';
import { Menu, Segments } from '../../../ui/controls/choices';
import { TextBox } from '../../../ui/controls/TextBox';
import { useApp, usePlayer } from '../../../ui/context';
import { LessonFilm } from './LessonFilm';
import { SoundAdvice } from './SoundAdvice';

const SIZE_WORDS = {
  '4k': '4K',
  '8k': '8K, for stills',
  square: 'Square',
  portrait: 'Portrait',
  a4: 'A4, for stills',
  poster: 'Poster, for stills',
};

function VideoSettings({ teaching }: { teaching: boolean }): ReactElement {
  const { store } = useApp().recorder;
  const { size, fps, container, burnCaptions } = useStore(store);
  const resize = (text: string): void => {
    readSize(text, 'still');
    store.setState({ size: text.trim().toLowerCase() });
  };
  return (
    <>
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
        onPick={(rate) => store.setState({ fps: parseInt(rate) })}
      />
      <Segments
        label="Format"
        options={['mp4', 'webm']}
        words={{ mp4: 'MP4', webm: 'WebM' }}
        chosen={[container]}
        onPick={(kind) => store.setState({ container: kind === 'mp4' ? kind : 'webm' })}
      />
      {teaching && (
        <Segments
          label="Captions"
          options={['burnt in', 'file only']}
          chosen={[burnCaptions ? 'burnt in' : 'file only']}
          onPick={(way) => store.setState({ burnCaptions: way === 'burnt in' })}
        />
      )}
    </>
  );
}

function LiveTake(): ReactElement {
  const { takes } = useApp().recorder;
  const { microphone, running, last, unsaved } = useStore(takes.store);
  return (
    <>
      <h2>Live take</h2>
      <Segments
        label="Sound"
        options={['silent', 'microphone']}
        chosen={[microphone ? 'microphone' : 'silent']}
        onPick={(sound) => takes.store.setState({ microphone: sound !== 'silent' })}
      />
      {microphone && <SoundAdvice otherwise="The take’s sound will be saved beside it." />}
      <Action run={() => takes.start()} disabled={running !== null}>
        Record what I do
      </Action>
      {last && (
        <Action primary={unsaved} run={() => takes.save()}>
          {unsaved ? 'Save the last take' : 'Save the last take again'}
        </Action>
      )}
    </>
  );
}

function LastFilm(): ReactElement | null {
  const made = useStore(useApp().recorder.store, (state) => state.made);
  const again = (chosen: string): void => {
    for (const { name, contents } of made) if (name === chosen) download(contents, name);
  };
  return made.length > 0 ? (
    <Menu label="Save again" options={made.map(({ name }) => name)} onPick={again} />
  ) : null;
}

export function Videos(): ReactElement {
  const { recorder } = useApp();
  const drive = usePlayer(({ scene }) => scene.drive);
  const lesson = usePlayer((state) => state.lesson);
  return (
    <>
      <h2>Video</h2>
      <VideoSettings teaching={lesson !== null} />
      <Action primary run={() => recorder.saveScene()}>
        {drive === 'steady' ? 'Record a seamless loop' : `Record the ${drive}`}
      </Action>
      <Action run={() => recorder.saveGif()}>The same as a GIF</Action>
      <LastFilm />
      {lesson && <LessonFilm lesson={lesson} />}
      <LiveTake />
    </>
  );
}
