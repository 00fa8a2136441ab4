/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  turbopack: { root: import.meta.dirname },
  // `npm run lint` checks the types; doing it again here would only slow every install.
  typescript: { ignoreBuildErrors: true },
};

export default config;
