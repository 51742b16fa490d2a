#include "vocabulary.h"

const Field research_fields[N_FIELDS] = {
  { "Astronomy",
    "Physical Sciences",
    "telescopes|sky surveys|spectroscopy|photometry|observatories|adaptive optics",
    "dark matter|neutrinos|cosmic rays|general relativity|plasma",
    { { "Galaxies",
        "galaxies|star formation|galaxy clusters|quasars|molecular clouds|dwarf galaxies|"
        "interstellar dust|galactic winds|stellar populations|spiral arms" },
      { "Planetary Systems",
        "exoplanets|protoplanetary disks|planet formation|habitable zones|asteroids|comets|"
        "gas giants|planetary atmospheres|brown dwarfs|orbital resonances" },
      { "Compact Objects",
        "black holes|gravitational waves|neutron stars|supernovae|pulsars|white dwarfs|"
        "accretion disks|binary mergers|magnetars|relativistic jets" },
      { "Cosmology", "dark energy|cosmic expansion|redshifts|cosmic inflation|reionization|"
                     "microwave background radiation|gravitational lenses|cosmic voids|"
                     "primordial fluctuations|standard candles" } } },
  { "Physics",
    "Physical Sciences",
    "quantum mechanics|photons|electrons|symmetry|lasers|magnetic fields",
    "semiconductors|graphene|thin films|crystals|magnetism",
    { { "Particle Physics",
        "quarks|particle accelerators|gluons|colliders|muons|hadrons|supersymmetry|"
        "calorimeters|heavy ions|antimatter" },
      { "Quantum Information",
        "qubits|entanglement|quantum computers|error correction|decoherence|ion traps|"
        "quantum gates|quantum sensors|quantum memory|teleportation" },
      { "Condensed Matter",
        "superconductivity|topological insulators|phase transitions|spin liquids|phonons|"
        "excitons|band structure|quantum dots|ferromagnets|charge density waves" },
      { "Atoms and Optics",
        "ultracold atoms|optical lattices|atomic clocks|nonlinear optics|frequency combs|"
        "condensates|optical cavities|attosecond pulses|interferometry|optical tweezers" } } },
  { "Materials",
    "Engineering",
    "microstructure|electron microscopy|mechanical properties|defects|nanomaterials|"
    "diffraction",
    "polymers|nanoparticles|electrochemistry|surface chemistry|porous solids",
    { { "Energy Storage",
        "batteries|electrolytes|cathodes|lithium|anodes|ion transport|supercapacitors|"
        "fuel cells|energy density|dendrite growth" },
      { "Metals", "alloys|corrosion|grain boundaries|fatigue|dislocations|steel|fracture toughness|"
                  "titanium|solidification|heat treatment" },
      { "Solar Materials",
        "solar cells|perovskites|photovoltaics|silicon|charge carriers|band gaps|"
        "transparent conductors|organic electronics|passivation|conversion efficiency" },
      { "Soft Materials",
        "hydrogels|composites|elastomers|liquid crystals|colloids|adhesives|rheology|"
        "carbon fibers|foams|block copolymers" } } },
  { "Chemistry",
    "Physical Sciences",
    "molecules|chemical reactions|solvents|chemical bonds|reaction mechanisms|kinetics",
    "enzymes|peptides|drug discovery|amino acids|metabolites",
    { { "Catalysis",
        "catalysts|ligands|transition metals|hydrogenation|zeolites|photocatalysis|palladium|"
        "oxidation|active sites|ammonia" },
      { "Organic Synthesis",
        "organic synthesis|natural products|stereochemistry|alkenes|radicals|heterocycles|"
        "reagents|amines|functional groups|cycloadditions" },
      { "Chemical Analysis",
        "mass spectrometry|chromatography|biosensors|microfluidics|trace analysis|"
        "fluorescent probes|electrophoresis|detection limits|analytes|ionization" },
      { "Chemical Theory",
        "molecular dynamics|electronic structure|free energy|excited states|solvation|"
        "force fields|electron transfer|hydrogen bonds|transition states|molecular orbitals" } } },
  { "Cell Biology",
    "Biological Sciences",
    "cells|proteins|genes|gene expression|mutations|tissues",
    "ion channels|receptors|stem cells|inflammation|zebrafish",
    { { "Genome Regulation",
        "chromatin|transcription factors|DNA repair|histones|enhancers|methylation|"
        "messenger RNA|ribosomes|telomeres|epigenetics" },
      { "Cell Structure",
        "membranes|mitochondria|cell division|microtubules|organelles|actin|vesicles|"
        "molecular motors|cell migration|autophagy" },
      { "Infection and Immunity",
        "viruses|antibodies|pathogens|vaccines|immune responses|antibiotic resistance|"
        "antigens|macrophages|lymphocytes|viral replication" },
      { "Cancer Biology",
        "tumors|metastasis|chemotherapy|kinases|apoptosis|oncogenes|biomarkers|leukemia|"
        "immunotherapy|angiogenesis" } } },
  { "Neuroscience",
    "Biological Sciences",
    "neurons|neural circuits|brain activity|cortex|electrophysiology|mice",
    "animal behavior|songbirds|olfaction|circadian rhythms|hormones",
    { { "Synapses",
        "synapses|synaptic plasticity|axons|dopamine|neurotransmitters|dendritic spines|glia|"
        "action potentials|interneurons|optogenetics" },
      { "Cognition",
        "episodic memory|attention|hippocampus|sleep|spatial navigation|cognitive control|"
        "memory consolidation|reward signals|language comprehension|brain rhythms" },
      { "Senses and Movement",
        "perception|motor control|retina|visual cortex|eye movements|spinal cord|cochlea|"
        "cerebellum|receptive fields|neural prostheses" },
      { "Brain Disorders", "dementia|epilepsy|neurodegeneration|stroke|autism|depression|addiction|"
                           "amyloid plaques|chronic pain|schizophrenia" } } },
  { "Ecology",
    "Biological Sciences",
    "species|ecosystems|biodiversity|habitats|wild populations|field experiments",
    "climate change|coral reefs|carbon cycles|drought|wetlands",
    { { "Evolution",
        "natural selection|speciation|phylogenies|gene flow|local adaptation|"
        "genetic diversity|hybridization|sexual selection|adaptive radiation|museum specimens" },
      { "Plants and Soils",
        "forests|grasslands|soil microbes|roots|fungi|photosynthesis|nitrogen fixation|"
        "wildfires|leaf traits|seed dispersal" },
      { "Communities",
        "food webs|predators|pollinators|herbivores|parasites|insects|mutualism|coexistence|"
        "prey|trophic cascades" },
      { "Conservation",
        "extinction risk|invasive species|habitat fragmentation|fisheries|wildlife|amphibians|"
        "restoration|migratory birds|nature reserves|land use" } } },
  { "Oceans and Climate",
    "Geosciences",
    "oceans|climate models|satellite observations|seawater|heat transport|climate variability",
    "sediments|sea level|erosion|isotopes|groundwater",
    { { "Atmosphere",
        "clouds|aerosols|precipitation|hurricanes|monsoons|convection|ozone|weather forecasts|"
        "water vapor|thunderstorms" },
      { "Ocean Circulation",
        "ocean currents|eddies|salinity|tides|internal waves|estuaries|moorings|"
        "continental shelves|surface winds|deep water" },
      { "Polar Regions",
        "ice sheets|sea ice|glaciers|permafrost|ice cores|meltwater|ice shelves|snow cover|"
        "tundra|fjords" },
      { "Marine Chemistry",
        "phytoplankton|ocean acidification|nutrients|organic carbon|algal blooms|zooplankton|"
        "trace metals|hypoxia|diatoms|microplastics" } } },
  { "Earth Science",
    "Geosciences",
    "rocks|minerals|plate tectonics|continental crust|geochemistry|geologic maps",
    "natural hazards|landslides|floods|tsunamis|ground motion",
    { { "Seismology", "earthquakes|faults|seismic waves|subduction zones|aftershocks|fault slip|"
                      "seismometers|crustal deformation|ruptures|tremor" },
      { "Volcanoes",
        "volcanoes|magma|eruptions|lava flows|volcanic ash|basalt|calderas|hydrothermal vents|"
        "volcanic gases|melt inclusions" },
      { "Deep Earth",
        "mantle convection|lithosphere|mantle plumes|seismic tomography|olivine|geomagnetism|"
        "cratons|rifts|anisotropy|high pressure" },
      { "Earth History",
        "fossils|stratigraphy|mass extinctions|zircons|sedimentary basins|geochronology|"
        "carbonates|river deltas|mountain belts|paleoclimate" } } },
  { "Civil Engineering",
    "Engineering",
    "infrastructure|resilience|cities|reliability|construction|life cycle assessment",
    "autonomous vehicles|sensor networks|feedback control|smart meters|drones",
    { { "Structures",
        "bridges|concrete|tall buildings|seismic design|structural damage|foundations|timber|"
        "wind loads|retrofits|finite elements" },
      { "Water Systems",
        "wastewater|water treatment|desalination|contaminants|stormwater|filtration|"
        "reservoirs|disinfection|sewers|water reuse" },
      { "Transportation",
        "traffic congestion|public transit|highways|freight|pedestrians|travel demand|"
        "road safety|pavements|intersections|railways" },
      { "Power Systems",
        "power grids|renewable energy|wind turbines|microgrids|electric vehicles|"
        "power outages|inverters|transmission lines|voltage stability|peak demand" } } },
  { "Computer Science",
    "Computing and Mathematics",
    "algorithms|software|scalability|benchmarks|computer systems|large datasets",
    "optimization|graphs|computational complexity|cryptography|statistical inference",
    { { "Artificial Intelligence",
        "neural networks|computer vision|language models|classifiers|robots|"
        "object recognition|machine translation|adversarial examples|speech recognition|"
        "interpretability" },
      { "Security", "privacy|malware|encryption|vulnerabilities|authentication|cyberattacks|"
                    "access control|side channels|intrusion detection|passwords" },
      { "Systems and Networks",
        "data centers|wireless networks|processors|latency|databases|bandwidth|caches|"
        "fault tolerance|network protocols|virtual machines" },
      { "Programming",
        "compilers|formal verification|source code|static analysis|type systems|software bugs|"
        "concurrency|program synthesis|test generation|semantics" } } },
  { "Mathematics",
    "Computing and Mathematics",
    "theorems|conjectures|proofs|invariants|geometry|algebra",
    "game theory|stochastic processes|equilibria|time series|causal inference",
    { { "Number Theory",
        "prime numbers|elliptic curves|modular forms|algebraic varieties|number fields|"
        "zeta functions|representation theory|moduli spaces|rational points|polynomials" },
      { "Topology", "manifolds|knots|homotopy theory|curvature|cohomology|minimal surfaces|"
                    "hyperbolic spaces|geodesics|symplectic structures|fiber bundles" },
      { "Analysis",
        "differential equations|dynamical systems|harmonic analysis|singularities|eigenvalues|"
        "inverse problems|operator algebras|bifurcations|solitons|numerical methods" },
      { "Probability",
        "random matrices|random walks|combinatorics|percolation|Markov chains|Brownian motion|"
        "large deviations|permutations|martingales|hypergraphs" } } },
  { "Economics",
    "Social Sciences",
    "markets|households|firms|incentives|public policy|prices",
    "inequality|poverty|human capital|social mobility|neighborhoods",
    { { "Labor", "wages|unemployment|labor markets|immigration|job search|automation|pensions|"
                 "trade unions|parental leave|occupations" },
      { "Money and Finance",
        "monetary policy|interest rates|banks|recessions|credit|financial crises|public debt|"
        "mortgages|liquidity|exchange rates" },
      { "Trade and Industry",
        "international trade|tariffs|supply chains|productivity|auctions|patents|market power|"
        "exports|entrepreneurs|antitrust law" },
      { "Political Economy",
        "elections|voters|taxation|corruption|democracy|health insurance|legislatures|"
        "polarization|foreign aid|property rights" } } },
  { "Education",
    "Social Sciences",
    "students|teachers|classrooms|curricula|schools|instruction",
    "public engagement|science museums|citizen science|planetariums|summer camps",
    { { "Early Years",
        "young children|literacy|preschools|numeracy|parents|vocabulary growth|kindergarten|"
        "bilingual learners|phonics|school readiness" },
      { "Higher Education",
        "undergraduates|community colleges|student retention|scholarships|mentors|internships|"
        "graduation rates|transfer students|introductory courses|career pathways" },
      { "Teacher Preparation",
        "professional development|lesson plans|teacher shortages|school districts|pedagogy|"
        "principals|rural schools|teacher beliefs|classroom discourse|certification" },
      { "Assessment",
        "formative assessment|test scores|misconceptions|educational games|online courses|"
        "intelligent tutors|rubrics|student motivation|homework|peer feedback" } } },
};
