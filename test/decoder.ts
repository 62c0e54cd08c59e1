import { execFileSync, spawnSync } from 'node:child_process';

/** Outside CI, the tests that need ffmpeg are skipped where it is not installed. */
export const NO_DECODER = !process.env.CI && spawnSync('ffprobe', ['-version']).status !== 0;

export function probe(path) {
  const flags = [
    '-v',
    'error',
    '-count_frames',
    '-show_streams',
    '-show_format',
    '-show_chapters',
    '-of',
    'json',
  ];
  const { streams, format, chapters } = JSON.parse(
    execFileSync('ffprobe', [...flags, path], { encoding: 'utf8' }),
  );
  const video = streams.find(({ codec_type }) => codec_type === 'video');
  const sound = streams.find(({ codec_type }) => codec_type === 'audio');
  return {
    ...video,
    frames: Number(video.nb_read_frames),
    seconds: Number(format.duration),
    sound: sound?.codec_name,
    title: format.tags?.title,
    chapters: chapters.map(({ start_time, tags }) => [Number(start_time), tags.title]),
  };
}

/** Each frame's red, green and blue, as a player that honours the file's colour tags would show them. */
export function decode(path) {
  const size = ['-v', 'error', '-select_streams', 'v', '-show_entries', 'stream=width,height', '-of', 'json'];
  const [{ width, height }] = JSON.parse(
    execFileSync('ffprobe', [...size, path], { encoding: 'utf8' }),
  ).streams;
  const flags = ['-sws_flags', 'accurate_rnd+full_chroma_int', '-pix_fmt', 'rgb24', '-f', 'rawvideo', '-'];
  const bytes = execFileSync('ffmpeg', ['-v', 'error', '-i', path, ...flags], { maxBuffer: 2e9 });
  const length = 3 * width * height;
  return Array.from({ length: bytes.length / length }, (_, frame) =>
    bytes.subarray(frame * length, (frame + 1) * length),
  );
}

/** One channel at 48 kHz, with each sample where the file's timestamps put it. */
export function decodeSound(path) {
  const flags = [
    '-vn',
    '-af',
    'aresample=48000:async=1:min_hard_comp=0.002:first_pts=0',
    '-ac',
    '1',
    '-f',
    'f32le',
    '-',
  ];
  const bytes = execFileSync('ffmpeg', ['-v', 'error', '-i', path, ...flags], { maxBuffer: 2e9 });
  return new Float32Array(new Uint8Array(bytes).buffer);
}

/** The root mean square difference of two frames, out of 255. */
export function difference(a, b) {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] - b[at]) ** 2;
  return Math.sqrt(sum / a.length);
}
