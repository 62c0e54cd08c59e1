import { execFileSync, spawnSync } from 'node:child_process';

/** Outside CI, the tests that need ffmpeg are skipped where it is not installed. */
export const NO_DECODER = !process.env.CI && spawnSync('ffprobe', ['-version']).status !== 0;

export function probe(path) {
  const flags = ['-v', 'error', '-count_frames', '-show_streams', '-show_format', '-of', 'json'];
  const { streams, format } = JSON.parse(execFileSync('ffprobe', [...flags, path], { encoding: 'utf8' }));
  const video = streams.find(({ codec_type }) => codec_type === 'video');
  const sound = streams.find(({ codec_type }) => codec_type === 'audio');
  return {
    ...video,
    frames: Number(video.nb_read_frames),
    seconds: Number(format.duration),
    sound: sound?.codec_name,
  };
}

/** Each frame's red, green and blue, as a player that honours the file's colour tags would show them. */
export function decode(path) {
  const { width, height } = probe(path);
  const flags = ['-sws_flags', 'accurate_rnd+full_chroma_int', '-pix_fmt', 'rgb24', '-f', 'rawvideo', '-'];
  const bytes = execFileSync('ffmpeg', ['-v', 'error', '-i', path, ...flags], { maxBuffer: 2e9 });
  const size = 3 * width * height;
  return Array.from({ length: bytes.length / size }, (_, frame) =>
    bytes.subarray(frame * size, (frame + 1) * size),
  );
}

/** The root mean square difference of two frames, out of 255. */
export function difference(a, b) {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] - b[at]) ** 2;
  return Math.sqrt(sum / a.length);
}
