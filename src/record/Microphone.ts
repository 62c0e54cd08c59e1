import { InputError } from '../scene/InputError';

/** Bits a second: clear speech, at about a third of a megabyte a minute. */
const BITRATE = 48e3;

/** One recording from the microphone. */
export class Microphone {
  private readonly recorded: Promise<Blob>;

  private constructor(private readonly recorder: MediaRecorder) {
    const pieces: Blob[] = [];
    recorder.ondataavailable = ({ data }) => pieces.push(data);
    // It also stops by itself if the microphone is unplugged, and what it had by then is kept.
    this.recorded = new Promise((done) => {
      recorder.onstop = () => done(new Blob(pieces, { type: pieces[0]?.type }));
    });
  }

  /** Resolves as the recording starts. */
  static async start(): Promise<Microphone> {
    let stream: MediaStream | undefined;
    try {
      stream = await navigator.mediaDevices.getUserMedia({ audio: true });
      const microphone = new Microphone(new MediaRecorder(stream, { audioBitsPerSecond: BITRATE }));
      microphone.recorder.start();
      return microphone;
    } catch (cause) {
      for (const track of stream?.getTracks() ?? []) track.stop();
      const fault = isSecureContext
        ? 'The microphone was refused or is missing'
        : 'The microphone needs the page opened from a file, localhost or HTTPS';
      throw new InputError(fault, { cause });
    }
  }

  /** Releases the microphone. */
  stop(): Promise<Blob> {
    const { recorder } = this;
    if (recorder.state === 'recording') recorder.stop();
    for (const track of recorder.stream.getTracks()) track.stop();
    return this.recorded;
  }
}
