// The labels that mkdocstrings' pages show in each of its languages: English, Japanese and Chinese.
const translations: Record<string, [ja: string, zh: string]> = {
  Attribute: ['属性', '属性'],
  Attributes: ['属性', '属性'],
  'Bound or Constraints': ['境界や制約', '边界或约束'],
  Class: ['クラス', '类'],
  Classes: ['クラス', '类'],
  Default: ['デフォルト', '默认'],
  Description: ['デスクリプション', '描述'],
  Examples: ['例', '示例'],
  Function: ['関数', '函数'],
  Functions: ['関数', '函数'],
  Method: ['メソッド', '方法'],
  Methods: ['メソッド', '方法'],
  Module: ['モジュール', '模块'],
  Modules: ['モジュール', '模块'],
  Name: ['名前', '名称'],
  'Other Parameters': ['他の引数', '其他参数'],
  Parameter: ['引数', '参数'],
  Parameters: ['引数', '参数'],
  Raises: ['発生', '引发'],
  Receives: ['取得', '接收'],
  Returns: ['戻り値', '返回'],
  'Source code in': ['ソースコード位置：', '源代码位于：'],
  Type: ['タイプ', '类型'],
  'Type Alias': ['型エイリアス', '类型别名'],
  'Type Aliases': ['型エイリアス', '类型别名'],
  Warns: ['警告', '警告'],
  Yields: ['返す', '产生'],
  default: ['デフォルト', '默认'],
  required: ['必須', '必需']
}

/** Gives a label in the site's language. It may end in a colon. */
export type Translate = (label: string) => string

export function translator(locale: string): Translate {
  const column = ['ja', 'zh'].indexOf(locale.slice(0, 2))
  return (label) => {
    const word = label.replace(/:$/, '')
    const translated = translations[word]?.[column]
    return translated ? translated + (word === label ? '' : '：') : label
  }
}
