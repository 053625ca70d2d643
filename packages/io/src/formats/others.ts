import { refusal } from '../errors'

/* eslint-disable no-control-regex -- signatures are binary */

/** The sentence that ends the refusal of an unknown format. */
export const KNOWN_FORMATS =
  'The formats are PNG, JPEG, TIFF, WebP, BMP, PGM, PPM and Y4M; WAV, FLAC, MP3, AIFF and SPHERE; ' +
  'and CSV and other text tables, JSON, .xlsx, .npy and .npz.'

/** One-line conversions to a format that can be read. */
export const CONVERT = {
  picture: 'magick FILE out.png',
  sound: 'ffmpeg -i FILE out.wav',
  video: 'ffmpeg -i FILE out.y4m, or out.wav for its sound',
  workbook: 'soffice --headless --convert-to xlsx FILE',
}

const python = (modules: string, statement: string): string => `python -c "import ${modules}; ${statement}"`
const saved = (modules: string, array: string): string => python(`numpy, ${modules}`, `numpy.save('out.npy', ${array})`)
const viaPandas = (reader: string): string =>
  python('pandas', `pandas.${reader}('FILE').to_csv('out.csv', index=False)`)

interface OtherFormat {
  name: string
  signature: RegExp
  conversion: string
}

/** Formats that people are likely to try. The first match counts. */
function otherFormats(): OtherFormat[] {
  const format = (name: string, signature: RegExp, conversion: string): OtherFormat => ({ name, signature, conversion })
  return [
    format(
      'a compressed .flot file',
      /^.?FLOT[\0-\x08\r]/s,
      'flotkit decompress FILE -o out.png, or out.wav for sound',
    ),
    format('a GIF image', /^GIF8[79]a.{0,800}\0/s, "magick 'FILE[0]' out.png"),
    format('an AVIF image', /^\0.{3}ftypavi[fs]/s, 'avifdec FILE out.png'),
    format('an HEIC image', /^\0.{3}ftyp(?:hei[cx]|mif1)/s, 'heif-convert FILE out.png'),
    format('a JPEG 2000 image', /^(?:\0\0\0\x0cjP {2}|\xff\x4f\xff\x51)/, 'opj_decompress -i FILE -o out.png'),
    format('a JPEG XL image', /^(?:\xff\x0a.{0,200}[\0-\x08]|\0\0\0\x0cJXL )/s, 'djxl FILE out.png'),
    format('a Photoshop image', /^8BPS\0/, "magick 'FILE[0]' out.png"),
    format('an OpenEXR image', /^v\/1\x01/, 'oiiotool FILE -d float -o out.tif'),
    format('a Radiance HDR image', /^#\?(?:RADIANCE|RGBE)\n/, 'oiiotool FILE -d float -o out.tif'),
    format('a PFM image', /^P[Ff]\n\d+ \d+\n-?[\d.]+\n.{0,200}[^\t-\r -~]/s, 'oiiotool FILE -d float -o out.tif'),
    format('a PAM image', /^P7\n(?:#.*\n)*(?:WIDTH|HEIGHT) /, CONVERT.picture),
    format('a Sun raster image', /^\x59\xa6\x6a\x95/, CONVERT.picture),
    format('a QOI image', /^qoif\0/, CONVERT.picture),
    format('an SVG drawing', /^(?:<\?xml[^]{0,1000})?<svg[\s>]/, CONVERT.picture),
    format('a DICOM image', /^.{128}DICM\x02\0/s, saved('pydicom', "pydicom.dcmread('FILE').pixel_array")),
    format('a NIfTI volume', /^.{344}n[+i]1\0/s, saved('nibabel', "nibabel.load('FILE').get_fdata()")),
    format('a FITS file', /^SIMPLE {2}= +[TF]/, saved('astropy.io.fits as f', "f.getdata('FILE')")),
    format('AAC sound in an M4A file', /^\0.{3}ftypM4[AB]/s, CONVERT.sound),
    format('an MP4 or QuickTime file', /^\0.{3}(?:ftyp|moov|mdat|wide)/s, CONVERT.video),
    format('a Matroska or WebM file', /^\x1a\x45\xdf\xa3/, CONVERT.video),
    format('an AVI file', /^RIFF.{4}AVI /s, CONVERT.video),
    format('an IVF video', /^DKIF\0/, CONVERT.video),
    format('a Windows Media file', /^\x30\x26\xb2\x75/, CONVERT.video),
    format('Opus sound', /^OggS\0.{23}OpusHead/s, CONVERT.sound),
    format('Ogg sound', /^OggS\0/, CONVERT.sound),
    format('AAC sound', /^\xff[\xf0\xf1\xf8\xf9]/, CONVERT.sound),
    format('Sun AU sound', /^\.snd\0/, CONVERT.sound),
    format('Core Audio (CAF) sound', /^caff\0/, CONVERT.sound),
    format('Wave64 sound', /^riff\x2e\x91/, CONVERT.sound),
    format('WavPack sound', /^wvpk.{0,8}\0/s, CONVERT.sound),
    format('AMR sound', /^#!AMR(?:-WB)?\n/, CONVERT.sound),
    format('a MATLAB 7.3 .mat file', /^MATLAB 7\.3 MAT-file/, saved('h5py', "h5py.File('FILE')['NAME'][()].T")),
    format('a MATLAB .mat file', /^MATLAB 5\.0 MAT-file/, saved('scipy.io', "scipy.io.loadmat('FILE')['NAME']")),
    format('an HDF5 file', /^\x89HDF\r\n/, saved('h5py', "h5py.File('FILE')['NAME'][()]")),
    format('a NetCDF file', /^CDF[\x01\x02\x05]/, saved('xarray', "xarray.open_dataset('FILE')['NAME']")),
    format(
      'an EDF recording',
      /^0 {7}[ -~]{160}\d\d\.\d\d\.\d{4}\./,
      saved('mne', "mne.io.read_raw_edf('FILE').get_data()"),
    ),
    format('a Parquet file', /^PAR1\x15/, viaPandas('read_parquet')),
    format('an Arrow or Feather file', /^ARROW1\0/, viaPandas('read_feather')),
    format('a Python pickle', /^\x80[\x02-\x05]/, "numpy.save('out.npy', array), in the program that wrote it"),
    format('an R data file', /^(?:RDX[23]\nX\n|X\n)\0\0\0/, "write.csv(x, 'out.csv'), in R"),
    format('an SQLite database', /^SQLite format 3\0/, "sqlite3 -header -csv FILE 'select * from NAME' > out.csv"),
    format('an .xls workbook or another Office file', /^\xd0\xcf\x11\xe0/, CONVERT.workbook),
    format('a gzip archive', /^\x1f\x8b/, 'gunzip -k FILE'),
    format('a bzip2 archive', /^BZh\d1AY&SY/, 'bunzip2 -k FILE'),
    format('an xz archive', /^\xfd7zXZ\0/, 'unxz -k FILE'),
    format('a Zstandard archive', /^\x28\xb5\x2f\xfd/, 'unzstd FILE'),
    format('a 7-Zip archive', /^7z\xbc\xaf/, '7z x FILE'),
    format('a tar archive', /^.{257}ustar[\0 ]/s, 'tar -xf FILE'),
    format('a PDF document', /^%PDF-\d/, 'pdfimages -png FILE out'),
  ]
}

/** The error for a format, or a variety of one, that is known but cannot be read. */
export function unreadable(name: string, conversion: string): RangeError {
  return refusal('ERR_UNSUPPORTED', `This is ${name}, which cannot be read. Convert it with: ${conversion}`)
}

/** Refuses a file by name, if its first bytes are those of a format that cannot be read. */
export function refuseOtherFormat(start: string): void {
  const other = otherFormats().find(({ signature }) => signature.test(start))
  if (other) throw unreadable(other.name, other.conversion)
}
