/** The formats that API descriptions add for whole numbers, with their bounds. A double cannot hold 2^63 - 1. */
export const INTEGER_FORMATS: Record<string, [least: number, most: number]> = {
  int32: [-2147483648, 2147483647],
  int64: [-(2 ** 63), 2 ** 63],
};

/** The format `byte`, for tools that know only patterns. */
export const BASE64 = '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$';

/** All that they add. The last four only say how a value is stored or shown. */
export const API_FORMATS = ['int32', 'int64', 'byte', 'float', 'double', 'binary', 'password'];
