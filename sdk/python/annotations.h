/* For g-ir-scanner, which would take these borrowed results for new references. */

/**
 * smap_dataset_records:
 *
 * Returns: (transfer none) (nullable):
 */

/**
 * smap_dataset_links:
 *
 * Returns: (transfer none) (nullable):
 */

/**
 * smap_dataset_terms:
 *
 * Returns: (transfer none) (nullable):
 */

/**
 * smap_dataset_items:
 *
 * Returns: (transfer none) (nullable):
 */

/**
 * smap_dataset_features:
 *
 * Returns: (transfer none) (nullable):
 */

/**
 * smap_dataset_labels:
 *
 * Returns: (transfer none) (nullable):
 */

/**
 * smap_dataset_network:
 *
 * Returns: (transfer none) (nullable):
 */

/**
 * smap_dataset_positions:
 *
 * Returns: (transfer none) (nullable):
 */

/**
 * smap_dataset_clusters:
 *
 * Returns: (transfer none) (nullable):
 */

/**
 * smap_dataset_scene:
 *
 * Returns: (transfer none) (nullable):
 */
