import { INITIAL, type Settings } from '../state/settings'

/** One step of the guided tour. */
export interface Step {
  readonly title: string
  readonly text: string
  /** What it sets, over the settings of a first visit. */
  readonly view: Partial<Settings>
  /** Changes that are worth trying on it. */
  readonly tries: { readonly label: string; readonly changes: Partial<Settings> }[]
}

const DCT_AGAINST_DFT = { pinned: 'dct-2,dft', onlyPinned: true, zeroed: true }

/** The tour. A test holds what each text claims to the numbers of its view. */
export const STEPS: Step[] = [
  {
    title: 'Four samples, sixteen extensions',
    text:
      'A transform treats a block as part of an endless signal. There are four ways to mirror it at each end, which ' +
      'make sixteen extensions, and each has its own DCT or DST. Type four samples, and see in each cell how they go ' +
      'on and which four coefficients they give. A flat signal needs only one coefficient under dct-2.',
    view: { view: 'extensions', signal: 'typed', basisLength: 4 },
    tries: [
      { label: 'Rising', changes: { samples: INITIAL.samples } },
      { label: 'Flat', changes: { samples: '5_5_5_5' } },
      { label: 'Zigzag', changes: { samples: '5_-5_5_-5' } },
    ],
  },
  {
    title: 'One row: DCT against DFT',
    text:
      'The textbook experiment: take one row of a photograph, set its L highest-frequency coefficients to zero, and ' +
      'transform back. The DFT repeats the row, so it jumps where one end meets the other. The DCT-2 mirrors it and ' +
      'does not, and on row 300 it has the smaller error. Now try row 256, whose ends are about equally bright.',
    view: { ...DCT_AGAINST_DFT, row: 300, transform: 'dft' },
    tries: [
      { label: 'Row 300', changes: { row: 300, keep: INITIAL.keep } },
      { label: 'Row 256', changes: { row: 256, keep: INITIAL.keep } },
    ],
  },
  {
    title: 'All rows',
    text:
      'A single row can go either way, so take them all. The DFT wins about one row in five, and the DCT-2 wins the ' +
      'rest and the total. The margin is small, since a long row has only two ends. In blocks of 8 × 8 there are ' +
      'ends everywhere, and it grows.',
    view: { ...DCT_AGAINST_DFT, block: 'rows', transform: 'dft' },
    tries: [
      { label: 'Each row', changes: { block: 'rows' } },
      { label: '8 × 8 blocks', changes: { block: 8 } },
    ],
  },
  {
    title: 'Why brightness matters',
    text:
      'The DCT-1 has no jump either, yet it is far behind the DFT. Of the sixteen types only DCT-2 has a constant ' +
      "basis function, so the others leak a block's brightness into the coefficients that are dropped. Take each " +
      "block's mean out, and the DCT-1 passes the DFT.",
    view: { pinned: 'dct-2,dct-1,dft', transform: 'dct-1' },
    tries: [
      { label: 'As it is', changes: { predict: 'none' } },
      { label: 'Less the mean', changes: { predict: 'mean' } },
    ],
  },
  {
    title: 'Where DST-7 wins',
    text:
      'A video codec predicts each block from its neighbours above and to the left, and transforms what remains. That ' +
      'residual is small beside the neighbours and grows away from them, as the first basis function of DST-7 does, ' +
      'and here DST-7 beats DCT-2. Predicted from the left alone, a block wants DST-7 along its rows only.',
    view: { block: 4, predict: 'best', pinned: 'dct-2,dst-7' },
    tries: [
      { label: 'From both sides', changes: { predict: 'best', study: 'curves', transform: null } },
      { label: 'From the left, in pairs', changes: { predict: 'left', study: 'pairs', transform: null } },
      { label: 'Each block chooses', changes: { predict: 'best', study: 'choice', transform: null } },
    ],
  },
]

/** The settings of a step, counted from 1. Only the theme is carried over. */
export function settingsOfStep(step: number, { theme }: Pick<Settings, 'theme'>): Settings {
  return { ...INITIAL, ...STEPS[step - 1].view, theme, step }
}
