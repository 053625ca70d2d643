// The words with which people and programs label the rows around their data.

const STATISTIC =
  '(?:grand |sub ?)?total[es]?|sum(?:me|a)?|somme|gesamt|mean|average|avg|mittelwert|moyenne|promedio|median|' +
  'std(?:[. _]*dev)?|st[. ]*dev(?:\\.[sp])?|standard (?:deviation|error)|variance|minimum|maximum'
const PERHAPS_STATISTIC = 'min|max|count|n|sd|se|sem|var|range|mode|rms|all|overall|\\d+ ?%|end|eof|[[(]\\d+ rows?'
const SETTING =
  'rate|freq(?:uency)?|fs|dt|interval|period|duration|gain|scale|offset|range|resolution|samples|points|length|count|' +
  'channels?|bits|version|firmware|serial|model|device'

const CERTAIN_SUMMARY = /* @__PURE__ */ new RegExp(`^(?:${STATISTIC})\\.? *(?:[[(].*[\\])])? *[:=]?$`, 'i')
const SUMMARY = /* @__PURE__ */ new RegExp(`^(?:${STATISTIC}|${PERHAPS_STATISTIC})(?![\\p{L}\\d])`, 'iu')
const DETAIL = /* @__PURE__ */ new RegExp(
  `(?:^|[^\\p{L}\\d])(?:sample|sampling)?(?:${SETTING})(?![\\p{L}\\d])|[:=](?!\\d)`,
  'iu',
)

/** Whether a label is the name of a statistic and of little else, such as "Mean". */
export function isStatistic(label: string): boolean {
  return CERTAIN_SUMMARY.test(label)
}

/** Whether a label may belong to a summary, as "Max" and "Total cost" may. */
export function isSummaryWord(label: string): boolean {
  return SUMMARY.test(label)
}

/** Whether a label may name a setting, as "Sample rate" and "Operator:" may. */
export function isDetailWord(label: string): boolean {
  return DETAIL.test(label)
}

/** Whether a label is what people call a column of labels. */
export function isHeadingWord(label: string): boolean {
  return /^(?:name|label|id|key|item|date|day|time)$/i.test(label)
}
