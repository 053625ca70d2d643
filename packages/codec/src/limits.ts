/** The most pixels in one image. */
export const MAX_PIXELS = 2 ** 27

/** The most samples in one sound, over all channels: three hours of 48 kHz mono. */
export const MAX_SOUND_SAMPLES = 2 ** 29

/** The most channels in an image. */
export const MAX_IMAGE_CHANNELS = 4

/** The most channels in a sound, as in a WAV file. */
export const MAX_SOUND_CHANNELS = 65535

/** The longest side of a block. */
export const MAX_BLOCK_SIDE = 2 ** 16

/** The most samples in a block. */
export const MAX_BLOCK_AREA = 2 ** 20

/** How many times a tile can be halved along one axis. */
export const MAX_DEPTH = 7

/** The largest coefficient, in steps. It keeps every sum in the entropy coder exact. */
export const MAX_INDEX = 2 ** 27

/** The most transforms in a set. */
export const MAX_SET = 32

/** The longest transform id. */
export const MAX_ID_LENGTH = 255

/** A file has at least one byte for this many padded samples, so a small file cannot ask for much time or memory. */
export const MAX_SAMPLES_PER_BYTE = 2 ** 12
