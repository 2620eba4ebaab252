import type {Parent, PhrasingContent} from 'mdast'

export interface DescriptionList extends Parent {
  type: 'descriptionList'
  children: Array<DescriptionTerm | DescriptionDetails>
}

export interface DescriptionTerm extends Parent {
  type: 'descriptionTerm'
  children: PhrasingContent[]
}

/** A definition. It holds blocks, and after the transform also the text that gets no `<p>`. */
export interface DescriptionDetails extends Parent {
  type: 'descriptionDetails'
}

declare module 'mdast' {
  interface BlockContentMap {
    descriptionList: DescriptionList
  }
  interface RootContentMap {
    descriptionDetails: DescriptionDetails
    descriptionList: DescriptionList
    descriptionTerm: DescriptionTerm
  }
}

export function listNode(): DescriptionList {
  return {type: 'descriptionList', children: [], data: {hName: 'dl'}}
}

export function termNode(children: PhrasingContent[] = []): DescriptionTerm {
  return {type: 'descriptionTerm', children, data: {hName: 'dt'}}
}

export function detailsNode(): DescriptionDetails {
  return {type: 'descriptionDetails', children: [], data: {hName: 'dd'}}
}
