// A changelog lists what users gain. All packages share one version, so the raised dependencies tell nothing.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary}`,
  getDependencyReleaseLine: async () => '',
};
