import type { TimedStep } from './timeline';

function timestamp(seconds: number): string {
  const milliseconds = Math.round(seconds * 1000);
  const hours = String(Math.floor(milliseconds / 3.6e6)).padStart(2, '0');
  return hours + new Date(milliseconds).toISOString().slice(13, 23);
}

/** Markup, an arrow or a blank line in a caption would be read as WebVTT's own. */
function asText(caption: string): string {
  return caption
    .trim()
    .replace(/\s+/g, ' ')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

/** The captions of a video that lasts `seconds`. */
export function writeWebVtt(steps: readonly TimedStep[], seconds: number): string {
  const cues = steps.flatMap(({ caption, start, end }, index) => {
    const until = index === steps.length - 1 ? seconds : Math.min(end, seconds);
    return asText(caption) && start < until
      ? [`${timestamp(start)} --> ${timestamp(until)}\n${asText(caption)}\n`]
      : [];
  });
  return ['WEBVTT\n', ...cues].join('\n');
}
