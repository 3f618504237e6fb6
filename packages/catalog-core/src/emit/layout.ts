/** The folder of an output that holds the copies of dependencies' schemas. */
export const DEPENDENCIES_FOLDER = 'dependencies';
