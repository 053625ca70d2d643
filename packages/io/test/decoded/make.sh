#!/bin/sh
# Makes these files from the command's samples, with other people's programs. The tests do not run it.
# It needs libjpeg-turbo, libtiff, libwebp, FLAC, LAME, SoX, FFmpeg, and Python with NumPy, Pillow and openpyxl.
set -e
cd "$(dirname "$0")"
SAMPLES=../../../../apps/cli/samples
ffmpeg() { command ffmpeg -v error -y "$@"; }

${PYTHON:-python3} - "$SAMPLES" <<'PYTHON'
import datetime, sys, numpy, openpyxl
from PIL import Image
cat = Image.open(sys.argv[1] + '/chelsea.png').convert('RGB').crop((150, 100, 169, 118))
cat.info = {}
cat.save('cat.ppm')
cat.convert('CMYK').save('cmyk.jpg')
red, green, _ = cat.split()
red.save('pages.tif', save_all=True, append_images=[green], compression='packbits')
Image.fromarray(numpy.array(red).astype('u2') * 251).save('16-bit.tif')
Image.fromarray(numpy.array(red).astype('f4') / 8).save('float.tif')
cat.save('rgb.tif', compression='tiff_lzw')
palette = cat.quantize(8)
palette.save('palette.tif')
palette.convert('RGB').save('palette.tif.ppm')
cat.convert('1').save('fax.tif', compression='group4')

numpy.savez_compressed('signal.npz', fs=8000, x=[1.5, -2.25, 3.75])
numpy.savez('two.npz', a=[1, 2], b=[[3, 4], [5, 6]])
book = openpyxl.Workbook()
book.active.title = 'Notes'
book.active.append(['Measured on the roof'])
sheet = book.create_sheet('Data')
for row in [['Run 7'], [], ['day', 'v'], *[[datetime.date(2024, 1, 1 + at), v] for at, v in enumerate([1.234, -2.25, 1e-7])], ['Total', 3]]:
    sheet.append(row)
book.save('book.xlsx')
PYTHON

cjpeg cat.ppm > chroma-420.jpg
cjpeg -sample 1x2 cat.ppm > chroma-440.jpg
cjpeg -sample 3x1 cat.ppm > chroma-thirds.jpg
cjpeg -sample 1x1 cat.ppm > chroma-444.jpg
cjpeg -progressive -restart 1 cat.ppm > progressive-restarts.jpg
cjpeg -grayscale -sample 2x2 -restart 1 cat.ppm > grey-restarts.jpg
for file in *.jpg; do djpeg "$file" > "$file.ppm"; done

cwebp -quiet -lossless cat.ppm -o lossless.webp
cwebp -quiet cat.ppm -o lossy.webp && dwebp -quiet lossy.webp -ppm -o lossy.webp.ppm
tiffcp -B -c lzw:2 -r 8 16-bit.tif 16-bit-big-endian-predicted.tif
tiffcp -c zip:3 float.tif float-predicted.tif
tiffcp -c zstd rgb.tif zstd.tif
tiffcp -8 -c zip -t -w 16 -l 16 rgb.tif big-tiled.tif
tiffcp -c jpeg -r 16 rgb.tif jpeg.tif && tiffcp -c none jpeg.tif plain.tif && ffmpeg -i plain.tif jpeg.tif.ppm
rm 16-bit.tif float.tif plain.tif

# Loud enough to reach both ends of the range, where a wrong scale shows.
sox -V1 -D "$SAMPLES/speech.wav" -b 16 speech.wav trim 0.5 300s remix 1 1v-1 gain -n 3
sox -V1 -D speech.wav -b 24 24-bit.wav remix 1 vol 0.999
flac -s -f -b 192 --no-padding --no-seektable speech.wav 24-bit.wav
sox speech.wav speech.aiff
sox speech.wav -B speech.sph
ffmpeg -i speech.wav -c:a pcm_s16le little-endian.aifc
sox speech.wav mono.wav remix 1 && lame --quiet -b 64 mono.wav speech.mp3 && rm mono.wav
ffmpeg -i speech.mp3 -c:a pcm_f32le speech.mp3.wav
