/** On a monitor, a touch wider than this many hundredths of its shorter side is a palm. */
const PALM = 11;
/** A phone's or a tablet's pixels are small, and Safari reports a flat finger as up to 130 of them wide. */
const HANDHELD_PALM = 170;
/** In CSS pixels. Tablets are 16:10 or squarer, which tells them from small monitors. */
const PHONE = { shorter: 500 };
const TABLET = { longer: 1400, aspect: 1.7 };

interface Extent {
  readonly width: number;
  readonly height: number;
}

/** Whether a touch of this size is a hand resting on the glass. */
export function isPalm(touch: Extent, display: Extent = screen): boolean {
  const shorter = Math.min(display.width, display.height);
  const longer = Math.max(display.width, display.height);
  const handheld = shorter <= PHONE.shorter || (longer <= TABLET.longer && longer < TABLET.aspect * shorter);
  return Math.max(touch.width, touch.height) > (handheld ? HANDHELD_PALM : (PALM * shorter) / 100);
}
