import { packageBuild } from '@flotkit/tsup-config'

export default packageBuild()
