// What is on television. Each picture is 120 by 90, and television.css moves the parts that have a class.
import { range } from 'd3-array';
import type { ReactElement } from 'react';

const INK = '#2a1c33';
const PEN = { fill: 'none', stroke: INK, strokeWidth: 1.4, strokeLinecap: 'round' } as const;

const sky = (fill: string): ReactElement => <rect width="120" height="90" fill={fill} />;

function eye(x: number, y: number, radius: number): ReactElement {
  return (
    <g className="blinks">
      <circle cx={x} cy={y} r={radius} fill="#fff" />
      <circle cx={x + 0.12 * radius} cy={y} r={0.62 * radius} fill={INK} />
      <circle cx={x + 0.36 * radius} cy={y - 0.3 * radius} r={0.22 * radius} fill="#fff" />
    </g>
  );
}

/** Small circles, spread by a fixed rule. */
function specks(count: number, fill: string, size: number): ReactElement[] {
  return range(count).map((n) => (
    <circle
      key={n}
      cx={(n * 47 + 9) % 120}
      cy={(n * n * 7 + n * 23 + 6) % 90}
      r={size * (1 + (n % 3) / 2)}
      fill={fill}
    />
  ));
}

const CAT = (
  <>
    {sky('#46c7ee')}
    {specks(12, '#7edcf7', 3)}
    <path className="wags" d="M80 88Q106 86 101 56" {...PEN} stroke="#f0862a" strokeWidth="8" />
    <ellipse cx="60" cy="93" rx="27" ry="28" fill="#f0862a" />
    <ellipse cx="60" cy="96" rx="15" ry="21" fill="#fff1dc" />
    <g className="sways">
      <path d="M30 38 31 7 55 22ZM90 38 89 7 65 22Z" fill="#ffa245" />
      <path d="M35 28 35 15 46 22ZM85 28 85 15 74 22Z" fill="#ff8fa8" />
      <ellipse cx="60" cy="44" rx="33" ry="26" fill="#ffa245" />
      <path d="M53 21V28M60 20V30M67 21V28" {...PEN} stroke="#dd6f16" strokeWidth="2.6" />
      <ellipse cx="60" cy="56" rx="14" ry="10" fill="#fff1dc" />
      {eye(46, 41, 7.5)}
      {eye(74, 41, 7.5)}
      <path d="M56 50H64L60 55Z" fill="#ee5d86" />
      <path d="M52 57Q56 62 60 55 64 62 68 57M42 52 21 49M42 56 23 60M78 52 99 49M78 56 97 60" {...PEN} />
    </g>
  </>
);

const ROCKET = (
  <>
    {sky('#2c2378')}
    {specks(22, '#fff6c9', 0.6)}
    <circle cx="100" cy="70" r="13" fill="#ffb457" />
    <path d="M88 69C66 84 134 70 111 64" {...PEN} stroke="#ffe9a8" strokeWidth="2.4" />
    <circle cx="18" cy="17" r="8" fill="#e8ecff" />
    <g className="bobs">
      <g transform="rotate(35 58 45)">
        <path className="throbs" d="M49 66Q49 82 58 93 67 82 67 66Z" fill="#ffc233" />
        <path d="M46 48Q32 58 34 74L48 64ZM70 48Q84 58 82 74L68 64Z" fill="#f5486b" />
        <path d="M58 3Q81 26 69 67H47Q35 26 58 3Z" fill="#f4f6ff" />
        <path d="M58 3Q66 11 69.5 21H46.5Q50 11 58 3Z" fill="#f5486b" />
        <circle cx="58" cy="39" r="10" fill="#79e06a" stroke="#4aa8e8" strokeWidth="2.6" />
        {eye(54, 37, 3)}
        {eye(62, 37, 3)}
        <path d="M54.5 42.5Q58 46 61.5 42.5" {...PEN} strokeWidth="1" />
      </g>
    </g>
  </>
);

const FISH = (
  <>
    {sky('#1596d6')}
    <g className="bobs">{specks(11, '#7fd6ff', 1.5)}</g>
    <path
      className="sways"
      d="M10 90Q2 76 11 66T10 44M110 90Q118 78 109 70T111 54"
      {...PEN}
      stroke="#3ddb84"
      strokeWidth="5"
    />
    <path d="M0 84Q30 76 60 84T120 82V90H0Z" fill="#ffdf94" />
    <g className="bobs">
      <path className="wags" d="M40 44 17 26Q24 44 17 62Z" fill="#ff6a2b" />
      <path d="M48 26Q60 6 78 25ZM54 62Q60 76 72 63Z" fill="#ff6a2b" />
      <ellipse cx="66" cy="44" rx="33" ry="22" fill="#ff9330" />
      <path d="M47 29Q53 44 47 59M65 25Q72 44 65 63" {...PEN} stroke="#fff" strokeWidth="6" />
      {eye(83, 38, 7)}
      <path d="M82 51Q89 57 95 50" {...PEN} />
    </g>
  </>
);

const DINOSAUR = (
  <>
    {sky('#ffd98a')}
    <circle cx="17" cy="16" r="9" fill="#ff9d42" />
    <path d="M0 72 22 42H32L58 76Z" fill="#d98f6b" />
    <path d="M0 76Q60 68 120 76V90H0Z" fill="#b6dd5c" />
    <path className="wags" d="M42 52Q24 64 9 52 15 78 46 74Z" fill="#2fb56c" />
    <path d="M32 54 33 42 42 46 46 35 54 42 62 34 66 46Z" fill="#a45ee5" />
    <path d="M43 68V81M66 68V81" {...PEN} stroke="#259a5b" strokeWidth="10" />
    <ellipse cx="55" cy="60" rx="26" ry="18" fill="#2fb56c" />
    <path d="M46 56h0M56 52h0M56 63h0" {...PEN} stroke="#8ce6a8" strokeWidth="5" />
    <g className="sways">
      <path d="M70 58Q82 50 82 28" {...PEN} stroke="#2fb56c" strokeWidth="15" />
      <ellipse cx="90" cy="24" rx="20" ry="14" fill="#2fb56c" />
      {eye(86, 18, 6)}
      <path d="M87 29Q97 35 106 28M103 20h0" {...PEN} />
    </g>
  </>
);

const ROBOT = (
  <>
    {sky('#f472b6')}
    {specks(12, '#f9a8d4', 3)}
    <path className="wags" d="M82 76Q102 74 103 54" {...PEN} stroke="#5b6b94" strokeWidth="7" />
    <path d="M38 76Q20 76 20 92" {...PEN} stroke="#5b6b94" strokeWidth="7" />
    <rect x="36" y="66" width="48" height="30" rx="7" fill="#b9c8ea" />
    <path d="M49 79h0M60 79h0M71 79h0" {...PEN} stroke="#ffcf1f" strokeWidth="7" />
    <g className="sways">
      <path d="M60 20V9M27 42H93" {...PEN} stroke="#5b6b94" strokeWidth="4" />
      <circle cx="60" cy="8" r="4.5" fill="#ffcf1f" />
      <rect x="31" y="18" width="58" height="45" rx="11" fill="#dfe8fb" />
      <rect x="36" y="24" width="48" height="33" rx="8" fill="#3c9be8" />
      {eye(49, 37, 7)}
      {eye(71, 37, 7)}
      <path d="M51 48Q60 55 69 48" {...PEN} stroke="#fff" strokeWidth="2.4" />
    </g>
  </>
);

export const PROGRAMMES = [CAT, ROCKET, FISH, DINOSAUR, ROBOT];
