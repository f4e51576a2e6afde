/*! NEC Display cards, MIT licence. Built from frontend/ by scripts/cards.
 * Includes Lit (BSD-3-Clause) and Material Design Icons by Pictogrammers (Apache-2.0).
 * See NOTICES.txt. */
var d4=Object.defineProperty;var p4=Object.getOwnPropertyDescriptor;var l=(e,V,C)=>()=>{if(C)throw C[0];try{return e&&(V=e(e=0)),V}catch(H){throw C=[H],H}};var p=(e,V,C,H)=>{for(var L=H>1?void 0:H?p4(V,C):V,M=e.length-1,r;M>=0;M--)(r=e[M])&&(L=(H?r(V,C,L):r(L))||L);return H&&L&&d4(V,C,L),L};var p1,J2,Y2,Q3,j3,X2,K3,q3,J3,R1,C5,Y3,X3,C0,H0,H5,F1,V5,L5,V0,L0,e0,e5,M0,r0,t0,M5,i0,o0,a0,A0,n0,r5,d0,p0,m0,t2,l0,s0,v0,x0,t5,u0,i2,Z0,c0,S0,i5,L3,h0,F=l(()=>{p1="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z",J2="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",Y2="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",Q3="M20 13.5C20 17.09 17.09 20 13.5 20H6V18H13.5C16 18 18 16 18 13.5S16 9 13.5 9H7.83L10.91 12.09L9.5 13.5L4 8L9.5 2.5L10.92 3.91L7.83 7H13.5C17.09 7 20 9.91 20 13.5Z",j3="M13,20H11V8L5.5,13.5L4.08,12.08L12,4.16L19.92,12.08L18.5,13.5L13,8V20Z",X2="M12,3A9,9 0 0,0 3,12H0L4,16L8,12H5A7,7 0 0,1 12,5A7,7 0 0,1 19,12A7,7 0 0,1 12,19C10.5,19 9.09,18.5 7.94,17.7L6.5,19.14C8.04,20.3 9.94,21 12,21A9,9 0 0,0 21,12A9,9 0 0,0 12,3M14,12A2,2 0 0,0 12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12Z",K3="M12,18V6A6,6 0 0,1 18,12A6,6 0 0,1 12,18M20,15.31L23.31,12L20,8.69V4H15.31L12,0.69L8.69,4H4V8.69L0.69,12L4,15.31V20H8.69L12,23.31L15.31,20H20V15.31Z",q3="M6 1V3H5C3.89 3 3 3.89 3 5V19C3 20.11 3.9 21 5 21H19C20.11 21 21 20.11 21 19V5C21 3.9 20.11 3 19 3H18V1H16V3H8V1H6M5 8H19V19H5V8M11 9V14H13V9H11M11 16V18H13V16H11Z",J3="M12 2C17.5 2 22 6.5 22 12S17.5 22 12 22 2 17.5 2 12 6.5 2 12 2M12 4C10.1 4 8.4 4.6 7.1 5.7L18.3 16.9C19.3 15.5 20 13.8 20 12C20 7.6 16.4 4 12 4M16.9 18.3L5.7 7.1C4.6 8.4 4 10.1 4 12C4 16.4 7.6 20 12 20C13.9 20 15.6 19.4 16.9 18.3Z",R1="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M12 20C7.59 20 4 16.41 4 12S7.59 4 12 4 20 7.59 20 12 16.41 20 12 20M16.59 7.58L10 14.17L7.41 11.59L6 13L10 17L18 9L16.59 7.58Z",C5="M7.41,8.58L12,13.17L16.59,8.58L18,10L12,16L6,10L7.41,8.58Z",Y3="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",X3="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",C0="M7.41,15.41L12,10.83L16.59,15.41L18,14L12,8L6,14L7.41,15.41Z",H0="M12,10A2,2 0 0,0 10,12C10,13.11 10.9,14 12,14C13.11,14 14,13.11 14,12A2,2 0 0,0 12,10Z",H5="M12,20A8,8 0 0,0 20,12A8,8 0 0,0 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20M12,2A10,10 0 0,1 22,12A10,10 0 0,1 12,22C6.47,22 2,17.5 2,12A10,10 0 0,1 12,2M12.5,7V12.25L17,14.92L16.25,16.15L11,13V7H12.5Z",F1="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",V5="M9 14H2V16H9V19L13 15L9 11V14M15 13V10H22V8H15V5L11 9L15 13Z",L5="M17 3H5C3.89 3 3 3.9 3 5V19C3 20.1 3.89 21 5 21H19C20.1 21 21 20.1 21 19V7L17 3M19 19H5V5H16.17L19 7.83V19M12 12C10.34 12 9 13.34 9 15S10.34 18 12 18 15 16.66 15 15 13.66 12 12 12M6 6H15V10H6V6Z",V0="M19,17H5V7H19M19,5H5A2,2 0 0,0 3,7V17A2,2 0 0,0 5,19H19A2,2 0 0,0 21,17V7C21,5.89 20.1,5 19,5Z",L0="M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M3.05,13H1V11H3.05C3.5,6.83 6.83,3.5 11,3.05V1H13V3.05C17.17,3.5 20.5,6.83 20.95,11H23V13H20.95C20.5,17.17 17.17,20.5 13,20.95V23H11V20.95C6.83,20.5 3.5,17.17 3.05,13M12,5A7,7 0 0,0 5,12A7,7 0 0,0 12,19A7,7 0 0,0 19,12A7,7 0 0,0 12,5Z",e0="M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19M8,9H16V19H8V9M15.5,4L14.5,3H9.5L8.5,4H5V6H19V4H15.5Z",e5="M13,5V11H14.17L12,13.17L9.83,11H11V5H13M15,3H9V9H5L12,16L19,9H15V3M19,18H5V20H19V18Z",M0="M17.66 11.2C17.43 10.9 17.15 10.64 16.89 10.38C16.22 9.78 15.46 9.35 14.82 8.72C13.33 7.26 13 4.85 13.95 3C13 3.23 12.17 3.75 11.46 4.32C8.87 6.4 7.85 10.07 9.07 13.22C9.11 13.32 9.15 13.42 9.15 13.55C9.15 13.77 9 13.97 8.8 14.05C8.57 14.15 8.33 14.09 8.14 13.93C8.08 13.88 8.04 13.83 8 13.76C6.87 12.33 6.69 10.28 7.45 8.64C5.78 10 4.87 12.3 5 14.47C5.06 14.97 5.12 15.47 5.29 15.97C5.43 16.57 5.7 17.17 6 17.7C7.08 19.43 8.95 20.67 10.96 20.92C13.1 21.19 15.39 20.8 17.03 19.32C18.86 17.66 19.5 15 18.56 12.72L18.43 12.46C18.22 12 17.66 11.2 17.66 11.2M14.5 17.5C14.22 17.74 13.76 18 13.4 18.1C12.28 18.5 11.16 17.94 10.5 17.28C11.69 17 12.4 16.12 12.61 15.23C12.78 14.43 12.46 13.77 12.33 13C12.21 12.26 12.23 11.63 12.5 10.94C12.69 11.32 12.89 11.7 13.13 12C13.9 13 15.11 13.44 15.37 14.8C15.41 14.94 15.43 15.08 15.43 15.23C15.46 16.05 15.1 16.95 14.5 17.5H14.5Z",r0="M20,18H4V8H20M20,6H12L10,4H4C2.89,4 2,4.89 2,6V18A2,2 0 0,0 4,20H20A2,2 0 0,0 22,18V8C22,6.89 21.1,6 20,6Z",t0="M13.5,8H12V13L16.28,15.54L17,14.33L13.5,12.25V8M13,3A9,9 0 0,0 4,12H1L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3",M5="M14,12L10,8V11H2V13H10V16M20,18V6C20,4.89 19.1,4 18,4H6A2,2 0 0,0 4,6V9H6V6H18V18H6V15H4V18A2,2 0 0,0 6,20H18A2,2 0 0,0 20,18Z",i0="M13.5,4A1.5,1.5 0 0,0 12,5.5A1.5,1.5 0 0,0 13.5,7A1.5,1.5 0 0,0 15,5.5A1.5,1.5 0 0,0 13.5,4M13.14,8.77C11.95,8.87 8.7,11.46 8.7,11.46C8.5,11.61 8.56,11.6 8.72,11.88C8.88,12.15 8.86,12.17 9.05,12.04C9.25,11.91 9.58,11.7 10.13,11.36C12.25,10 10.47,13.14 9.56,18.43C9.2,21.05 11.56,19.7 12.17,19.3C12.77,18.91 14.38,17.8 14.54,17.69C14.76,17.54 14.6,17.42 14.43,17.17C14.31,17 14.19,17.12 14.19,17.12C13.54,17.55 12.35,18.45 12.19,17.88C12,17.31 13.22,13.4 13.89,10.71C14,10.07 14.3,8.67 13.14,8.77Z",o0="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z",a0="M12,17C10.89,17 10,16.1 10,15C10,13.89 10.89,13 12,13A2,2 0 0,1 14,15A2,2 0 0,1 12,17M18,20V10H6V20H18M18,8A2,2 0 0,1 20,10V20A2,2 0 0,1 18,22H6C4.89,22 4,21.1 4,20V10C4,8.89 4.89,8 6,8H7V6A5,5 0 0,1 12,1A5,5 0 0,1 17,6V8H18M12,3A3,3 0 0,0 9,6V8H15V6A3,3 0 0,0 12,3Z",A0="M9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.44,13.73L14.71,14H15.5L20.5,19L19,20.5L14,15.5V14.71L13.73,14.44C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3M9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5Z",n0="M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z",r5="M19,13H5V11H19V13Z",d0="M14.08,4.61L15.92,5.4L14.8,8H19V10H13.95L12.23,14H19V16H11.38L9.92,19.4L8.08,18.61L9.2,16H5V14H10.06L11.77,10H5V8H12.63L14.08,4.61Z",p0="M17.5,12A1.5,1.5 0 0,1 16,10.5A1.5,1.5 0 0,1 17.5,9A1.5,1.5 0 0,1 19,10.5A1.5,1.5 0 0,1 17.5,12M14.5,8A1.5,1.5 0 0,1 13,6.5A1.5,1.5 0 0,1 14.5,5A1.5,1.5 0 0,1 16,6.5A1.5,1.5 0 0,1 14.5,8M9.5,8A1.5,1.5 0 0,1 8,6.5A1.5,1.5 0 0,1 9.5,5A1.5,1.5 0 0,1 11,6.5A1.5,1.5 0 0,1 9.5,8M6.5,12A1.5,1.5 0 0,1 5,10.5A1.5,1.5 0 0,1 6.5,9A1.5,1.5 0 0,1 8,10.5A1.5,1.5 0 0,1 6.5,12M12,3A9,9 0 0,0 3,12A9,9 0 0,0 12,21A1.5,1.5 0 0,0 13.5,19.5C13.5,19.11 13.35,18.76 13.11,18.5C12.88,18.23 12.73,17.88 12.73,17.5A1.5,1.5 0 0,1 14.23,16H16A5,5 0 0,0 21,11C21,6.58 16.97,3 12,3Z",m0="M14.06,9L15,9.94L5.92,19H5V18.08L14.06,9M17.66,3C17.41,3 17.15,3.1 16.96,3.29L15.13,5.12L18.88,8.87L20.71,7.04C21.1,6.65 21.1,6 20.71,5.63L18.37,3.29C18.17,3.09 17.92,3 17.66,3M14.06,6.19L3,17.25V21H6.75L17.81,9.94L14.06,6.19Z",t2="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",l0="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",s0="M13.2 22V21.7C13.2 20.21 12 19 10.5 19C9 19 7.8 20.21 7.8 21.7V22H4C2.9 22 2 21.11 2 20V16.2H2.3C3.79 16.2 5 15 5 13.5S3.79 10.8 2.3 10.8H2V7C2 5.9 2.9 5 4 5H7.04C7.28 3.3 8.74 2 10.5 2S13.72 3.3 13.96 5H17C18.11 5 19 5.9 19 7V10.04C20.7 10.28 22 11.74 22 13.5C22 13.6 22 13.7 21.97 13.79C21.35 13.44 20.67 13.2 19.93 13.08C19.75 12.46 19.18 12 18.5 12H17V7H12V5.5C12 4.67 11.33 4 10.5 4S9 4.67 9 5.5V7H4V9.12C5.76 9.8 7 11.5 7 13.5S5.75 17.2 4 17.88V20H6.12C6.8 18.25 8.5 17 10.5 17C11.47 17 12.37 17.3 13.12 17.81C13.04 18.19 13 18.59 13 19C13 20.1 13.3 21.12 13.81 22H13.2M21.12 15.46L19 17.59L16.88 15.46L15.47 16.88L17.59 19L15.47 21.12L16.88 22.54L19 20.41L21.12 22.54L22.54 21.12L20.41 19L22.54 16.88L21.12 15.46Z",v0="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z",x0="M12,3C10.73,3 9.6,3.8 9.18,5H3V7H4.95L2,14C1.53,16 3,17 5.5,17C8,17 9.56,16 9,14L6.05,7H9.17C9.5,7.85 10.15,8.5 11,8.83V20H2V22H22V20H13V8.82C13.85,8.5 14.5,7.85 14.82,7H17.95L15,14C14.53,16 16,17 18.5,17C21,17 22.56,16 22,14L19.05,7H21V5H14.83C14.4,3.8 13.27,3 12,3M12,5A1,1 0 0,1 13,6A1,1 0 0,1 12,7A1,1 0 0,1 11,6A1,1 0 0,1 12,5M5.5,10.25L7,14H4L5.5,10.25M18.5,10.25L20,14H17L18.5,10.25Z",t5="M21,17H3V5H21M21,3H3A2,2 0 0,0 1,5V17A2,2 0 0,0 3,19H8V21H16V19H21A2,2 0 0,0 23,17V5A2,2 0 0,0 21,3Z",u0="M15 13V5A3 3 0 0 0 9 5V13A5 5 0 1 0 15 13M12 4A1 1 0 0 1 13 5V8H11V5A1 1 0 0 1 12 4Z",i2="M8 13C6.14 13 4.59 14.28 4.14 16H2V18H4.14C4.59 19.72 6.14 21 8 21S11.41 19.72 11.86 18H22V16H11.86C11.41 14.28 9.86 13 8 13M8 19C6.9 19 6 18.1 6 17C6 15.9 6.9 15 8 15S10 15.9 10 17C10 18.1 9.1 19 8 19M19.86 6C19.41 4.28 17.86 3 16 3S12.59 4.28 12.14 6H2V8H12.14C12.59 9.72 14.14 11 16 11S19.41 9.72 19.86 8H22V6H19.86M16 9C14.9 9 14 8.1 14 7C14 5.9 14.9 5 16 5S18 5.9 18 7C18 8.1 17.1 9 16 9Z",Z0="M9,10V16H15V10H19L12,3L5,10H9M12,5.8L14.2,8H13V14H11V8H9.8L12,5.8M19,18H5V20H19V18Z",c0="M3.41,1.86L2,3.27L4.73,6H4A1,1 0 0,0 3,7V17A1,1 0 0,0 4,18H16C16.21,18 16.39,17.92 16.55,17.82L19.73,21L21.14,19.59L12.28,10.73L3.41,1.86M5,16V8H6.73L14.73,16H5M15,8V10.61L21,16.61V6.5L17,10.5V7A1,1 0 0,0 16,6H10.39L12.39,8H15Z",S0="M15,8V16H5V8H15M16,6H4A1,1 0 0,0 3,7V17A1,1 0 0,0 4,18H16A1,1 0 0,0 17,17V13.5L21,17.5V6.5L17,10.5V7A1,1 0 0,0 16,6Z",i5="M3 11H11V3H3M5 5H9V9H5M13 21H21V13H13M15 15H19V19H15M3 21H11V13H3M5 15H9V19H5M13 3V11H21V3M19 9H15V5H19Z",L3="M14,3.23V5.29C16.89,6.15 19,8.83 19,12C19,15.17 16.89,17.84 14,18.7V20.77C18,19.86 21,16.28 21,12C21,7.72 18,4.14 14,3.23M16.5,12C16.5,10.23 15.5,8.71 14,7.97V16C15.5,15.29 16.5,13.76 16.5,12M3,9V15H7L12,20V4L7,9H3Z",h0="M12,4L9.91,6.09L12,8.18M4.27,3L3,4.27L7.73,9H3V15H7L12,20V13.27L16.25,17.53C15.58,18.04 14.83,18.46 14,18.7V20.77C15.38,20.45 16.63,19.82 17.68,18.96L19.73,21L21,19.73L12,10.73M19,12C19,12.94 18.8,13.82 18.46,14.64L19.97,16.15C20.62,14.91 21,13.5 21,12C21,7.72 18,4.14 14,3.23V5.29C16.89,6.15 19,8.83 19,12M16.5,12C16.5,10.23 15.5,8.71 14,7.97V10.18L16.45,12.63C16.5,12.43 16.5,12.21 16.5,12Z"});var o5,a5,e3,f0,b2,g0,c,O0,M3,r3=l(()=>{o5=globalThis,a5=o5.ShadowRoot&&(o5.ShadyCSS===void 0||o5.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,e3=Symbol(),f0=new WeakMap,b2=class{constructor(V,C,H){if(this._$cssResult$=!0,H!==e3)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=V,this.t=C}get styleSheet(){let V=this.o,C=this.t;if(a5&&V===void 0){let H=C!==void 0&&C.length===1;H&&(V=f0.get(C)),V===void 0&&((this.o=V=new CSSStyleSheet).replaceSync(this.cssText),H&&f0.set(C,V))}return V}toString(){return this.cssText}},g0=e=>new b2(typeof e=="string"?e:e+"",void 0,e3),c=(e,...V)=>{let C=e.length===1?e[0]:V.reduce((H,L,M)=>H+(r=>{if(r._$cssResult$===!0)return r.cssText;if(typeof r=="number")return r;throw Error("Value passed to 'css' function must be a 'css' function result: "+r+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(L)+e[M+1],e[0]);return new b2(C,e,e3)},O0=(e,V)=>{if(a5)e.adoptedStyleSheets=V.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of V){let H=document.createElement("style"),L=o5.litNonce;L!==void 0&&H.setAttribute("nonce",L),H.textContent=C.cssText,e.appendChild(H)}},M3=a5?e=>e:e=>e instanceof CSSStyleSheet?(V=>{let C="";for(let H of V.cssRules)C+=H.cssText;return g0(C)})(e):e});var m4,l4,s4,v4,x4,u4,A5,y0,Z4,c4,w2,T2,n5,k0,S1,B2=l(()=>{r3();r3();({is:m4,defineProperty:l4,getOwnPropertyDescriptor:s4,getOwnPropertyNames:v4,getOwnPropertySymbols:x4,getPrototypeOf:u4}=Object),A5=globalThis,y0=A5.trustedTypes,Z4=y0?y0.emptyScript:"",c4=A5.reactiveElementPolyfillSupport,w2=(e,V)=>e,T2={toAttribute(e,V){switch(V){case Boolean:e=e?Z4:null;break;case Object:case Array:e=e==null?e:JSON.stringify(e)}return e},fromAttribute(e,V){let C=e;switch(V){case Boolean:C=e!==null;break;case Number:C=e===null?null:Number(e);break;case Object:case Array:try{C=JSON.parse(e)}catch{C=null}}return C}},n5=(e,V)=>!m4(e,V),k0={attribute:!0,type:String,converter:T2,reflect:!1,useDefault:!1,hasChanged:n5};Symbol.metadata??=Symbol("metadata"),A5.litPropertyMetadata??=new WeakMap;S1=class extends HTMLElement{static addInitializer(V){this._$Ei(),(this.l??=[]).push(V)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(V,C=k0){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(V)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(V,C),!C.noAccessor){let H=Symbol(),L=this.getPropertyDescriptor(V,H,C);L!==void 0&&l4(this.prototype,V,L)}}static getPropertyDescriptor(V,C,H){let{get:L,set:M}=s4(this.prototype,V)??{get(){return this[C]},set(r){this[C]=r}};return{get:L,set(r){let t=L?.call(this);M?.call(this,r),this.requestUpdate(V,t,H)},configurable:!0,enumerable:!0}}static getPropertyOptions(V){return this.elementProperties.get(V)??k0}static _$Ei(){if(this.hasOwnProperty(w2("elementProperties")))return;let V=u4(this);V.finalize(),V.l!==void 0&&(this.l=[...V.l]),this.elementProperties=new Map(V.elementProperties)}static finalize(){if(this.hasOwnProperty(w2("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(w2("properties"))){let C=this.properties,H=[...v4(C),...x4(C)];for(let L of H)this.createProperty(L,C[L])}let V=this[Symbol.metadata];if(V!==null){let C=litPropertyMetadata.get(V);if(C!==void 0)for(let[H,L]of C)this.elementProperties.set(H,L)}this._$Eh=new Map;for(let[C,H]of this.elementProperties){let L=this._$Eu(C,H);L!==void 0&&this._$Eh.set(L,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(V){let C=[];if(Array.isArray(V)){let H=new Set(V.flat(1/0).reverse());for(let L of H)C.unshift(M3(L))}else V!==void 0&&C.push(M3(V));return C}static _$Eu(V,C){let H=C.attribute;return H===!1?void 0:typeof H=="string"?H:typeof V=="string"?V.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(V=>this.enableUpdating=V),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(V=>V(this))}addController(V){(this._$EO??=new Set).add(V),this.renderRoot!==void 0&&this.isConnected&&V.hostConnected?.()}removeController(V){this._$EO?.delete(V)}_$E_(){let V=new Map,C=this.constructor.elementProperties;for(let H of C.keys())this.hasOwnProperty(H)&&(V.set(H,this[H]),delete this[H]);V.size>0&&(this._$Ep=V)}createRenderRoot(){let V=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return O0(V,this.constructor.elementStyles),V}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(V=>V.hostConnected?.())}enableUpdating(V){}disconnectedCallback(){this._$EO?.forEach(V=>V.hostDisconnected?.())}attributeChangedCallback(V,C,H){this._$AK(V,H)}_$ET(V,C){let H=this.constructor.elementProperties.get(V),L=this.constructor._$Eu(V,H);if(L!==void 0&&H.reflect===!0){let M=(H.converter?.toAttribute!==void 0?H.converter:T2).toAttribute(C,H.type);this._$Em=V,M==null?this.removeAttribute(L):this.setAttribute(L,M),this._$Em=null}}_$AK(V,C){let H=this.constructor,L=H._$Eh.get(V);if(L!==void 0&&this._$Em!==L){let M=H.getPropertyOptions(L),r=typeof M.converter=="function"?{fromAttribute:M.converter}:M.converter?.fromAttribute!==void 0?M.converter:T2;this._$Em=L;let t=r.fromAttribute(C,M.type);this[L]=t??this._$Ej?.get(L)??t,this._$Em=null}}requestUpdate(V,C,H,L=!1,M){if(V!==void 0){let r=this.constructor;if(L===!1&&(M=this[V]),H??=r.getPropertyOptions(V),!((H.hasChanged??n5)(M,C)||H.useDefault&&H.reflect&&M===this._$Ej?.get(V)&&!this.hasAttribute(r._$Eu(V,H))))return;this.C(V,C,H)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(V,C,{useDefault:H,reflect:L,wrapped:M},r){H&&!(this._$Ej??=new Map).has(V)&&(this._$Ej.set(V,r??C??this[V]),M!==!0||r!==void 0)||(this._$AL.has(V)||(this.hasUpdated||H||(C=void 0),this._$AL.set(V,C)),L===!0&&this._$Em!==V&&(this._$Eq??=new Set).add(V))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let V=this.scheduleUpdate();return V!=null&&await V,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[L,M]of this._$Ep)this[L]=M;this._$Ep=void 0}let H=this.constructor.elementProperties;if(H.size>0)for(let[L,M]of H){let{wrapped:r}=M,t=this[L];r!==!0||this._$AL.has(L)||t===void 0||this.C(L,void 0,M,t)}}let V=!1,C=this._$AL;try{V=this.shouldUpdate(C),V?(this.willUpdate(C),this._$EO?.forEach(H=>H.hostUpdate?.()),this.update(C)):this._$EM()}catch(H){throw V=!1,this._$EM(),H}V&&this._$AE(C)}willUpdate(V){}_$AE(V){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(V)),this.updated(V)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(V){return!0}update(V){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(V){}firstUpdated(V){}};S1.elementStyles=[],S1.shadowRootOptions={mode:"open"},S1[w2("elementProperties")]=new Map,S1[w2("finalized")]=new Map,c4?.({ReactiveElement:S1}),(A5.reactiveElementVersions??=[]).push("2.1.2")});function E0(e,V){if(!A3(e)||!e.hasOwnProperty("raw"))throw Error("invalid template strings array");return w0!==void 0?w0.createHTML(V):V}function q1(e,V,C=e,H){if(V===N)return V;let L=H!==void 0?C._$Co?.[H]:C._$Cl,M=F2(V)?void 0:V._$litDirective$;return L?.constructor!==M&&(L?._$AO?.(!1),M===void 0?L=void 0:(L=new M(e),L._$AT(e,C,H)),H!==void 0?(C._$Co??=[])[H]=L:C._$Cl=L),L!==void 0&&(V=q1(e,L._$AS(e,V.values),L,H)),V}var i3,b0,d5,w0,o3,h1,a3,S4,K1,R2,F2,A3,$0,t3,P2,T0,B0,Q1,P0,R0,_0,n3,o,_9,E9,N,A,F0,j1,D0,$2,p5,o2,J1,m5,l5,s5,v5,N0,h4,W0,m1=l(()=>{i3=globalThis,b0=e=>e,d5=i3.trustedTypes,w0=d5?d5.createPolicy("lit-html",{createHTML:e=>e}):void 0,o3="$lit$",h1=`lit$${Math.random().toFixed(9).slice(2)}$`,a3="?"+h1,S4=`<${a3}>`,K1=document,R2=()=>K1.createComment(""),F2=e=>e===null||typeof e!="object"&&typeof e!="function",A3=Array.isArray,$0=e=>A3(e)||typeof e?.[Symbol.iterator]=="function",t3=`[ 	
\f\r]`,P2=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,T0=/-->/g,B0=/>/g,Q1=RegExp(`>|${t3}(?:([^\\s"'>=/]+)(${t3}*=${t3}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),P0=/'/g,R0=/"/g,_0=/^(?:script|style|textarea|title)$/i,n3=e=>(V,...C)=>({_$litType$:e,strings:V,values:C}),o=n3(1),_9=n3(2),E9=n3(3),N=Symbol.for("lit-noChange"),A=Symbol.for("lit-nothing"),F0=new WeakMap,j1=K1.createTreeWalker(K1,129);D0=(e,V)=>{let C=e.length-1,H=[],L,M=V===2?"<svg>":V===3?"<math>":"",r=P2;for(let t=0;t<C;t++){let i=e[t],d,a,n=-1,m=0;for(;m<i.length&&(r.lastIndex=m,a=r.exec(i),a!==null);)m=r.lastIndex,r===P2?a[1]==="!--"?r=T0:a[1]!==void 0?r=B0:a[2]!==void 0?(_0.test(a[2])&&(L=RegExp("</"+a[2],"g")),r=Q1):a[3]!==void 0&&(r=Q1):r===Q1?a[0]===">"?(r=L??P2,n=-1):a[1]===void 0?n=-2:(n=r.lastIndex-a[2].length,d=a[1],r=a[3]===void 0?Q1:a[3]==='"'?R0:P0):r===R0||r===P0?r=Q1:r===T0||r===B0?r=P2:(r=Q1,L=void 0);let u=r===Q1&&e[t+1].startsWith("/>")?" ":"";M+=r===P2?i+S4:n>=0?(H.push(d),i.slice(0,n)+o3+i.slice(n)+h1+u):i+h1+(n===-2?t:u)}return[E0(e,M+(e[C]||"<?>")+(V===2?"</svg>":V===3?"</math>":"")),H]},$2=class e{constructor({strings:V,_$litType$:C},H){let L;this.parts=[];let M=0,r=0,t=V.length-1,i=this.parts,[d,a]=D0(V,C);if(this.el=e.createElement(d,H),j1.currentNode=this.el.content,C===2||C===3){let n=this.el.content.firstChild;n.replaceWith(...n.childNodes)}for(;(L=j1.nextNode())!==null&&i.length<t;){if(L.nodeType===1){if(L.hasAttributes())for(let n of L.getAttributeNames())if(n.endsWith(o3)){let m=a[r++],u=L.getAttribute(n).split(h1),S=/([.?@])?(.*)/.exec(m);i.push({type:1,index:M,name:S[2],strings:u,ctor:S[1]==="."?m5:S[1]==="?"?l5:S[1]==="@"?s5:J1}),L.removeAttribute(n)}else n.startsWith(h1)&&(i.push({type:6,index:M}),L.removeAttribute(n));if(_0.test(L.tagName)){let n=L.textContent.split(h1),m=n.length-1;if(m>0){L.textContent=d5?d5.emptyScript:"";for(let u=0;u<m;u++)L.append(n[u],R2()),j1.nextNode(),i.push({type:2,index:++M});L.append(n[m],R2())}}}else if(L.nodeType===8)if(L.data===a3)i.push({type:2,index:M});else{let n=-1;for(;(n=L.data.indexOf(h1,n+1))!==-1;)i.push({type:7,index:M}),n+=h1.length-1}M++}}static createElement(V,C){let H=K1.createElement("template");return H.innerHTML=V,H}};p5=class{constructor(V,C){this._$AV=[],this._$AN=void 0,this._$AD=V,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(V){let{el:{content:C},parts:H}=this._$AD,L=(V?.creationScope??K1).importNode(C,!0);j1.currentNode=L;let M=j1.nextNode(),r=0,t=0,i=H[0];for(;i!==void 0;){if(r===i.index){let d;i.type===2?d=new o2(M,M.nextSibling,this,V):i.type===1?d=new i.ctor(M,i.name,i.strings,this,V):i.type===6&&(d=new v5(M,this,V)),this._$AV.push(d),i=H[++t]}r!==i?.index&&(M=j1.nextNode(),r++)}return j1.currentNode=K1,L}p(V){let C=0;for(let H of this._$AV)H!==void 0&&(H.strings!==void 0?(H._$AI(V,H,C),C+=H.strings.length-2):H._$AI(V[C])),C++}},o2=class e{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(V,C,H,L){this.type=2,this._$AH=A,this._$AN=void 0,this._$AA=V,this._$AB=C,this._$AM=H,this.options=L,this._$Cv=L?.isConnected??!0}get parentNode(){let V=this._$AA.parentNode,C=this._$AM;return C!==void 0&&V?.nodeType===11&&(V=C.parentNode),V}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(V,C=this){V=q1(this,V,C),F2(V)?V===A||V==null||V===""?(this._$AH!==A&&this._$AR(),this._$AH=A):V!==this._$AH&&V!==N&&this._(V):V._$litType$!==void 0?this.$(V):V.nodeType!==void 0?this.T(V):$0(V)?this.k(V):this._(V)}O(V){return this._$AA.parentNode.insertBefore(V,this._$AB)}T(V){this._$AH!==V&&(this._$AR(),this._$AH=this.O(V))}_(V){this._$AH!==A&&F2(this._$AH)?this._$AA.nextSibling.data=V:this.T(K1.createTextNode(V)),this._$AH=V}$(V){let{values:C,_$litType$:H}=V,L=typeof H=="number"?this._$AC(V):(H.el===void 0&&(H.el=$2.createElement(E0(H.h,H.h[0]),this.options)),H);if(this._$AH?._$AD===L)this._$AH.p(C);else{let M=new p5(L,this),r=M.u(this.options);M.p(C),this.T(r),this._$AH=M}}_$AC(V){let C=F0.get(V.strings);return C===void 0&&F0.set(V.strings,C=new $2(V)),C}k(V){A3(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,H,L=0;for(let M of V)L===C.length?C.push(H=new e(this.O(R2()),this.O(R2()),this,this.options)):H=C[L],H._$AI(M),L++;L<C.length&&(this._$AR(H&&H._$AB.nextSibling,L),C.length=L)}_$AR(V=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);V!==this._$AB;){let H=b0(V).nextSibling;b0(V).remove(),V=H}}setConnected(V){this._$AM===void 0&&(this._$Cv=V,this._$AP?.(V))}},J1=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(V,C,H,L,M){this.type=1,this._$AH=A,this._$AN=void 0,this.element=V,this.name=C,this._$AM=L,this.options=M,H.length>2||H[0]!==""||H[1]!==""?(this._$AH=Array(H.length-1).fill(new String),this.strings=H):this._$AH=A}_$AI(V,C=this,H,L){let M=this.strings,r=!1;if(M===void 0)V=q1(this,V,C,0),r=!F2(V)||V!==this._$AH&&V!==N,r&&(this._$AH=V);else{let t=V,i,d;for(V=M[0],i=0;i<M.length-1;i++)d=q1(this,t[H+i],C,i),d===N&&(d=this._$AH[i]),r||=!F2(d)||d!==this._$AH[i],d===A?V=A:V!==A&&(V+=(d??"")+M[i+1]),this._$AH[i]=d}r&&!L&&this.j(V)}j(V){V===A?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,V??"")}},m5=class extends J1{constructor(){super(...arguments),this.type=3}j(V){this.element[this.name]=V===A?void 0:V}},l5=class extends J1{constructor(){super(...arguments),this.type=4}j(V){this.element.toggleAttribute(this.name,!!V&&V!==A)}},s5=class extends J1{constructor(V,C,H,L,M){super(V,C,H,L,M),this.type=5}_$AI(V,C=this){if((V=q1(this,V,C,0)??A)===N)return;let H=this._$AH,L=V===A&&H!==A||V.capture!==H.capture||V.once!==H.once||V.passive!==H.passive,M=V!==A&&(H===A||L);L&&this.element.removeEventListener(this.name,this,H),M&&this.element.addEventListener(this.name,this,V),this._$AH=V}handleEvent(V){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,V):this._$AH.handleEvent(V)}},v5=class{constructor(V,C,H){this.element=V,this.type=6,this._$AN=void 0,this._$AM=C,this.options=H}get _$AU(){return this._$AM._$AU}_$AI(V){q1(this,V)}},N0={M:o3,P:h1,A:a3,C:1,L:D0,R:p5,D:$0,V:q1,I:o2,H:J1,N:l5,U:s5,B:m5,F:v5},h4=i3.litHtmlPolyfillSupport;h4?.($2,o2),(i3.litHtmlVersions??=[]).push("3.3.3");W0=(e,V,C)=>{let H=C?.renderBefore??V,L=H._$litPart$;if(L===void 0){let M=C?.renderBefore??null;H._$litPart$=L=new o2(V.insertBefore(R2(),M),M,void 0,C??{})}return L._$AI(e),L}});var d3,e1,f4,I0=l(()=>{B2();B2();m1();m1();d3=globalThis,e1=class extends S1{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let V=super.createRenderRoot();return this.renderOptions.renderBefore??=V.firstChild,V}update(V){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(V),this._$Do=W0(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return N}};e1._$litElement$=!0,e1.finalized=!0,d3.litElementHydrateSupport?.({LitElement:e1});f4=d3.litElementPolyfillSupport;f4?.({LitElement:e1});(d3.litElementVersions??=[]).push("4.2.2")});var U0=l(()=>{});var O=l(()=>{B2();m1();I0();U0()});var g,G0=l(()=>{g=e=>(V,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(e,V)}):customElements.define(e,V)}});function v(e){return(V,C)=>typeof C=="object"?O4(e,V,C):((H,L,M)=>{let r=L.hasOwnProperty(M);return L.constructor.createProperty(M,H),r?Object.getOwnPropertyDescriptor(L,M):void 0})(e,V,C)}var g4,O4,p3=l(()=>{B2();g4={attribute:!0,type:String,converter:T2,reflect:!1,hasChanged:n5},O4=(e=g4,V,C)=>{let{kind:H,metadata:L}=C,M=globalThis.litPropertyMetadata.get(L);if(M===void 0&&globalThis.litPropertyMetadata.set(L,M=new Map),H==="setter"&&((e=Object.create(e)).wrapped=!0),M.set(C.name,e),H==="accessor"){let{name:r}=C;return{set(t){let i=V.get.call(this);V.set.call(this,t),this.requestUpdate(r,i,e,!0,t)},init(t){return t!==void 0&&this.C(r,void 0,e,t),t}}}if(H==="setter"){let{name:r}=C;return function(t){let i=this[r];V.call(this,t),this.requestUpdate(r,i,e,!0,t)}}throw Error("Unsupported decorator location: "+H)}});function s(e){return v({...e,state:!0,attribute:!1})}var z0=l(()=>{p3();});var Q0=l(()=>{});var a2=l(()=>{});var j0=l(()=>{a2();});var K0=l(()=>{a2();});var q0=l(()=>{a2();});var J0=l(()=>{a2();});var Y0=l(()=>{a2();});var $=l(()=>{G0();p3();z0();Q0();j0();K0();q0();J0();Y0()});var a1,l1,M1,A2=l(()=>{a1={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},l1=e=>(...V)=>({_$litDirective$:e,values:V}),M1=class{constructor(V){}get _$AU(){return this._$AM._$AU}_$AT(V,C,H){this._$Ct=V,this._$AM=C,this._$Ci=H}_$AS(V,C){return this.update(V,C)}update(V,C){return this.render(...C)}}});var y4,X0,H7,C7,n2,$1,k4,d2,V7,u5,Z5=l(()=>{m1();({I:y4}=N0),X0=e=>e,H7=e=>e.strings===void 0,C7=()=>document.createComment(""),n2=(e,V,C)=>{let H=e._$AA.parentNode,L=V===void 0?e._$AB:V._$AA;if(C===void 0){let M=H.insertBefore(C7(),L),r=H.insertBefore(C7(),L);C=new y4(M,r,e,e.options)}else{let M=C._$AB.nextSibling,r=C._$AM,t=r!==e;if(t){let i;C._$AQ?.(e),C._$AM=e,C._$AP!==void 0&&(i=e._$AU)!==r._$AU&&C._$AP(i)}if(M!==L||t){let i=C._$AA;for(;i!==M;){let d=X0(i).nextSibling;X0(H).insertBefore(i,L),i=d}}}return C},$1=(e,V,C=e)=>(e._$AI(V,C),e),k4={},d2=(e,V=k4)=>e._$AH=V,V7=e=>e._$AH,u5=e=>{e._$AR(),e._$AA.remove()}});var p2,L7=l(()=>{m1();A2();Z5();p2=l1(class extends M1{constructor(){super(...arguments),this.key=A}render(e,V){return this.key=e,V}update(e,[V,C]){return V!==this.key&&(d2(e),this.key=V),C}})});var c5=l(()=>{L7()});var _1,f1,g1,S5,m2,l2,E1=l(()=>{"use strict";_1="nec-display-card",f1="nec-wall-card",g1="nec-site-card",S5="nec-card-editor",m2="nec-display",l2=["area","model","serial","firmware","address","hours","temperature","health","last_backup"]});async function P(e,V,C,{responds:H=!1}={}){let[L,M]=V.split(".");return(await e.callWS({type:"call_service",domain:L,service:M,service_data:C,return_response:H})).response}function w(e,V,C={}){e.dispatchEvent(new CustomEvent(V,{detail:C,bubbles:!0,composed:!0}))}function h5(e,{stays:V=!1}={}){let C=document.querySelector("home-assistant");C&&w(C,"hass-notification",{message:e,dismissable:!0,duration:V?-1:6e3})}function f5(e,V){return e.length===V.length&&e.every((C,H)=>C===V[H])}var h,T=l(()=>{"use strict";h="nec_display"});function M7({entities:e}){let V=e7.get(e);if(!V){e7.set(e,V={byDevice:new Map,players:[]});let{byDevice:C,players:H}=V;for(let L of Object.values(e))L.platform===h&&(C.set(L.device_id,[...C.get(L.device_id)??[],L]),L.entity_id.startsWith("media_player.")&&H.push(L.entity_id))}return V}function m3(e,V){return M7(e).byDevice.get(e.entities[V]?.device_id)??[]}function l3(e){return M7(e).players}function s3({entities:e,devices:V,areas:C},H){let{area_id:L,device_id:M=""}=e[H]??{};return C[L??V[M]?.area_id??""]?.name}function Y1(e,V){return m3(e,V).map(C=>e.states[C.entity_id])}function _2(e,V){return e.entities[V]?.platform!==h||!V.startsWith("media_player.")?void 0:e.states[V]?.attributes.group_entities??m3(e,V).some(H=>H.translation_key==="wall_problem")?"wall":"display"}function O1(e,V){return l3(e).filter(C=>_2(e,C)===V)}function G(e,V){let[C,H]=[e.states[V],e.entities[V]];if(!C||H?.platform!==h)return;let L=(M,...r)=>m3(e,V).filter(t=>r.includes(t.translation_key??"")).filter(t=>t.entity_id.startsWith(`${M}.`)).flatMap(t=>e.states[t.entity_id]??[]);return{id:V,name:C.attributes.friendly_name??V,area:s3(e,V),device:e.devices[H.device_id??""],player:C,backlight:L("number","backlight")[0],remote:L("remote","remote")[0],signal:L("binary_sensor","signal")[0],problem:L("binary_sensor","problem","wall_problem")[0],hours:L("sensor","power_on_time")[0],calendar:L("calendar","schedule")[0],layout:L("select","layout")[0],temperatures:L("sensor","temperature")}}function E(e){return e.player.state==="on"}function z(e){return e.player.state!=="unavailable"}function s2(e){let V=Number.parseFloat(e?.state??"");return Number.isFinite(V)?V:void 0}function y(e,V){return G(e,V)?.name??V}var e7,R=l(()=>{"use strict";T();e7=new WeakMap});var D1,g5=l(()=>{"use strict";D1={display_card:"NEC display",display_card_description:"Power, source, volume, remote and all settings of one display.",wall_card:"NEC video wall",wall_card_description:"A wall's tiles as a heat map, with controls for all of them.",site_card:"NEC site",site_card_description:"A table of all displays, with backups and CSV export.",dashboard_card:"NEC displays",dashboard_card_description:"All your displays and video walls, kept up to date.",display:"Display",wall:"Video wall",show_remote:"Show the remote",show_settings:"Offer the settings",show_controls:"Show the controls",columns:"Columns",bad_option:"The option “{option}” has a value that this card cannot use.",choose_display:"Choose a display in this card's editor.",not_a_display:"{entity} is not a display of the NEC Display integration.",not_a_wall:"{entity} is not a video wall of the NEC Display integration.",no_displays:"No displays yet. Add one under Settings → Devices & services.",displays:"Displays",site:"Site",schedules:"Schedules",no_schedules:"A display that has schedules appears here a few minutes after it is first on.",first_sensors:"Temperature at each display's first sensor",apply:"Apply",back:"Back",cancel:"Cancel",close:"Close",on:"On",off:"Off",reading:"Reading",waiting:"Waiting for the display",unauthorized:"Your user is not allowed to do this.",disconnected:"The connection to Home Assistant was lost before it answered.",starting:"Starting…",switching:"Switching…",kept:"Kept for the next start",kept_hint:"Your changes are kept for the next start.",signal:"Signal",no_signal:"No signal",no_fault:"No fault",fault_code:"Fault {code}",dead:"Not answering",hot:"Too hot",turn_on:"Turn on",turn_off:"Turn off",source:"Source",volume:"Volume",mute:"Mute",backlight:"Backlight",remote:"Remote",key_menu:"Menu",key_exit:"Exit",key_up:"Up",key_down:"Down",key_left:"Left",key_right:"Right",key_ok:"OK",key_input:"Next input",key_info:"Info",settings:"Settings",search:"Search settings",looking:"Looking for more settings…",unasked:"Turn the display on to see what else it has.",empty_topic:"The display has none of these settings now.",no_matches:"No setting matches.",more_matches:"There may be more. Narrow the search.",code:"Code {number}",decrease:"Decrease {setting}",increase:"Increase {setting}",was:"{setting} was {value}.",undo:"Undo",read_again:"Read again",settings_while_off:"The display is off, so its settings cannot be read. Changes are kept for the next start.",no_settings_yet:"The settings appear once the display has been on for a moment.",guarded:"For administrators",confirm_setting:"Change {setting} to {value}?",guarded_warning:"This can lock people out of {name}, cut its link to Home Assistant, or cut the power of its slot computer.",change:"Change",topic_picture:"Picture",topic_color:"Color correction",topic_calibration:"Calibration",topic_geometry:"Size and position",topic_audio:"Audio",topic_inputs:"Inputs",topic_names:"Names",topic_signal:"Signal",topic_second_picture:"Second picture",topic_tile_matrix:"Tile matrix",topic_power:"Power",topic_hdmi:"HDMI",topic_slot_computer:"Slot computer",topic_cooling:"Cooling",topic_room:"Room",topic_screen_saver:"Screen saver",topic_usb:"USB and touch",topic_network:"Network and control",topic_protection:"Protection",topic_clock:"Clock",topic_menu:"Menu",no_wall:"There is no video wall yet.",new_wall:"Lay out a new wall",lay_out:"Change the layout",wall_created:"“{name}” is laid out.",not_laid_out:"In order of monitor ID",not_placed:"Not part of the picture",place:"Row {row}, column {column}",missing:"Missing",other_input:"On another input",off_alone:"Off, unlike the others",on_alone:"On, unlike the others",tile_count:"{count} tiles",size:"Size",size_of:"{columns} wide, {rows} high",choose_size:"Choose the size, as columns × rows. The displays then show a sign, one after another.",tap_place:"Tap the place of the display that shows ID {id} or blinks: {name}.",no_sign_while_off:"{name} cannot show a sign until it is on.",all_placed:"Every place is filled. Tap a tile to move it.",show_again:"Show again",skip:"Not in this wall",fill:"Fill in order",compensation:"Allow for the bezels",left_out:"These then show a whole picture again: {names}",name_taken:"There is already a wall called “{name}”.",delete_dead_wall:"No tile answers. To remove this wall, delete it under Settings → Devices & services → NEC Display.",start_over:"Start over",out_of_place:"Out of place",put_back:"Put back",other_schedules:"Other schedules",mixed:"Tiles differ",other_tiles:"the others",no_such_backup:"This tile has no such backup.",match:"Match",match_hint:"Trim the tiles until they look alike, and save. The wall then keeps them in proportion when it is dimmed.",match_saved:"A match is saved. Dimming keeps the tiles in proportion.",match_unsaved:"Save again, or these trims are lost at the next dimming.",save_match:"Save match",clear_match:"Clear match",white_balance:"White balance",white_balance_hint:"Each tile keeps its white balance itself, so there is nothing to save.",gains_hint:"Red, green and blue can be trimmed only under the color preset “RGB gains”. Switching may change the colors of {names}.",use_gains:"Switch to RGB gains",pattern:"Flat color",pattern_off:"Picture",pattern_white:"White",pattern_grey:"Gray",take_apart:"Take apart",take_apart_warning:"Each display shows a whole picture again. A wall with a name of its own is removed, with its entities.",name:"Name",area:"Area",model:"Model",serial:"Serial number",firmware:"Firmware",address:"Address",hours:"Hours",temperature:"Highest temperature",health:"Health",last_backup:"Last backup",display_count:"1 display|{count} displays",trouble_count:"1 needs attention|{count} need attention",tick_hint:"Tick some displays",ticked_count:"{count} ticked",tick:"Select {name}",tick_all:"Select all",export:"Export CSV",change_setting:"Change a setting",choose_setting:"Choose the setting|Choose one of {count} settings",none_has_it:"These displays do not have this setting now.",now_on:"Now on {name}: {value}",changed:"Changed",unchanged:"It had this value already.",read:"Read",overall:"All displays",queued:"Waiting",seconds_left:"about {count} s left",minutes_left:"about {count} min left",cancel_for:"Cancel for {name}",cancel_all:"Cancel all",cancelling:"Cancelling…",cancelled:"Cancelled",back_up:"Back up",back_up_hint:"Reads all settings and stores them in Home Assistant.",back_up_field:"Name",compare:"Compare",compare_hint:"Reads all settings and lists those that differ. Nothing is changed.",compare_field:"Compare with",restore:"Restore",restore_hint:"Saves the present settings, and then overwrites those that differ from the backup.",restore_field:"Backup",also_restore:"Also restore",also_restore_hint:"These can lock people out or cut the link. Place and calibration always return to the display that they came from.",own_backups:"Own backups",other_backups:"Other displays' backups",one_for_all:"One backup for all of them",copy_warning:"All ticked displays get the settings of this one backup.",no_backups:"There is no backup yet.",done_count:"{done} of {count} done",goes_on:"This goes on if you close the dialog.",saved:"Saved as “{name}”.",exists:"There is already a backup of this name. Replace it?",replace:"Replace",backups:"Backups",kind_automatic:"Automatic",kind_before_restore:"Undo copy",kind_imported:"Uploaded",download:"Download {name}",upload:"Upload",upload_hint:"To upload a backup, choose its display.",too_large:"This file is too large to be a backup.",delete:"Delete",delete_named:"Delete {name}",delete_warning:"Delete this backup for good?",restore_ticked:"Restore {count} ticked",include_warning:"Also restored: {kinds}. This can lock people out, cut the link or power, or overwrite what is set for this display alone.",undo_copy:"The earlier values are saved as “{name}”.",cut_short:"What was already written stays. To take it back, restore the undo copy.",no_differences:"No differences.",setting:"Setting",now:"Now",result:"Result",restored:"Restored",restored_count:"1 setting was restored.|{count} settings were restored.",failed_count:"{count} failed.",not_taken:"Failed: is {found}, not {wanted}",left_alone:"Left alone: {why}",needs:"it depends on {setting}",why_other_model:"from another model",why_other_display:"from another display",why_other_preset:"for another color preset",why_other_schedules:"the schedules do not all fit this display",why_not_in_backup:"the backup does not have it",why_not_spread:"it is set on each tile, not on the wall",why_unsupported:"the display does not have it now",why_passing:"only a passing state",why_read_only:"it can only be read",why_cuts_link:"it would cut the link to Home Assistant",why_standby:"the display is off",why_overruled:"a newer change came first",why_bad_value:"the display cannot take this value",schedule:"Schedule {number}",holiday:"Holiday {number}",input_name:"Name of {input}"}});var b4,r7,t7=l(()=>{"use strict";g5();b4=["NEC-Display","Ein/Aus, Quelle, Lautstärke, Fernbedienung und alle Einstellungen eines Displays.","NEC-Videowand","Die Kacheln einer Videowand als Wärmebild, mit gemeinsamer Steuerung.","NEC-Standort","Eine Tabelle aller Displays, mit Sicherungen und CSV-Export.","NEC-Displays","Alle Displays und Videowände, immer aktuell.","Display","Videowand","Fernbedienung anzeigen","Einstellungen anbieten","Steuerung anzeigen","Spalten","Die Option „{option}“ hat einen Wert, den diese Karte nicht verwenden kann.","Wähle im Editor dieser Karte ein Display.","{entity} ist kein Display der Integration NEC Display.","{entity} ist keine Videowand der Integration NEC Display.","Noch keine Displays. Füge eines unter Einstellungen → Geräte & Dienste hinzu.","Displays","Standort","Zeitpläne","Ein Display mit Zeitplänen erscheint hier einige Minuten, nachdem es zum ersten Mal an ist.","Temperatur am ersten Sensor jedes Displays","Anwenden","Zurück","Abbrechen","Schließen","An","Aus","Wird gelesen","Warten auf das Display","Dafür fehlt dir die Berechtigung.","Die Verbindung zu Home Assistant brach vor der Antwort ab.","Startet …","Schaltet um …","Für den nächsten Start vorgemerkt","Deine Änderungen sind für den nächsten Start vorgemerkt.","Signal","Kein Signal","Kein Fehler","Fehler {code}","Antwortet nicht","Zu heiß","Einschalten","Ausschalten","Quelle","Lautstärke","Stumm","Hintergrundbeleuchtung","Fernbedienung","Menü","Verlassen","Nach oben","Nach unten","Nach links","Nach rechts","OK","Nächster Eingang","Info","Einstellungen","Einstellungen suchen","Suche nach weiteren Einstellungen …","Schalte das Display ein, um zu sehen, was es noch bietet.","Das Display bietet gerade keine dieser Einstellungen.","Keine Einstellung passt.","Es kann weitere geben. Grenze die Suche ein.","Code {number}","{setting} verringern","{setting} erhöhen","{setting} war {value}.","Rückgängig","Neu lesen","Das Display ist aus, daher lassen sich seine Einstellungen nicht lesen. Änderungen werden für den nächsten Start vorgemerkt.","Die Einstellungen erscheinen, sobald das Display kurz eingeschaltet war.","Für Administratoren","{setting} auf {value} ändern?","Das kann die Bedienung von {name} sperren, die Verbindung zu Home Assistant trennen oder dem Slot-Computer den Strom nehmen.","Ändern","Bild","Farbkorrektur","Kalibrierung","Größe und Lage","Ton","Eingänge","Namen","Signal","Zweites Bild","Kachelmatrix","Energie","HDMI","Slot-Computer","Kühlung","Raum","Bildschirmschoner","USB und Touch","Netzwerk und Steuerung","Schutz","Uhr","Menü","Es gibt noch keine Videowand.","Neue Videowand anordnen","Anordnung ändern","„{name}“ ist angeordnet.","Nach Monitor-ID geordnet","Nicht Teil des Bildes","Zeile {row}, Spalte {column}","Fehlt","Auf anderem Eingang","Aus, anders als die übrigen","An, anders als die übrigen","{count} Kacheln","Größe","{columns} breit, {rows} hoch","Wähle die Größe als Spalten × Zeilen. Danach geben die Displays nacheinander ein Zeichen.","Tippe auf den Platz des Displays, das ID {id} zeigt oder blinkt: {name}.","{name} kann erst ein Zeichen geben, wenn es an ist.","Alle Plätze sind belegt. Tippe auf eine Kachel, um sie zu versetzen.","Noch einmal zeigen","Nicht in dieser Wand","Der Reihe nach füllen","Rahmen ausgleichen","Diese zeigen danach wieder ein ganzes Bild: {names}","Es gibt schon eine Videowand namens „{name}“.","Keine Kachel antwortet. Lösche die Videowand unter Einstellungen → Geräte & Dienste → NEC Display, um sie zu entfernen.","Von vorn","Nicht am Platz","An den Platz","Andere Zeitpläne","Uneinheitlich","die übrigen","Diese Kachel hat keine solche Sicherung.","Abgleich","Gleiche die Kacheln an, bis sie gleich aussehen, und speichere. Beim Dimmen bleibt ihr Verhältnis dann erhalten.","Ein Abgleich ist gespeichert. Beim Dimmen bleibt das Verhältnis erhalten.","Speichere erneut, sonst gehen diese Änderungen beim nächsten Dimmen verloren.","Abgleich speichern","Abgleich löschen","Weißabgleich","Jede Kachel behält ihren Weißabgleich selbst. Speichern ist nicht nötig.","Rot, Grün und Blau lassen sich nur mit der Farbvoreinstellung „RGB-Verstärkung“ angleichen. Das Umschalten kann die Farben ändern bei: {names}","Auf RGB-Verstärkung umschalten","Testfläche","Bild","Weiß","Grau","Auflösen","Jedes Display zeigt wieder ein ganzes Bild. Eine Videowand mit eigenem Namen wird samt ihren Entitäten entfernt.","Name","Bereich","Modell","Seriennummer","Firmware","Adresse","Stunden","Höchste Temperatur","Zustand","Letzte Sicherung","1 Display|{count} Displays","1 auffällig|{count} auffällig","Displays auswählen","{count} ausgewählt","{name} auswählen","Alle auswählen","CSV exportieren","Einstellung ändern","Wähle die Einstellung|Wähle eine von {count} Einstellungen","Diese Displays bieten diese Einstellung gerade nicht.","Jetzt auf {name}: {value}","Geändert","Es hatte diesen Wert schon.","Lesen","Alle Displays","Wartet","noch etwa {count} s","noch etwa {count} min","Für {name} abbrechen","Alle abbrechen","Wird abgebrochen …","Abgebrochen","Sichern","Liest alle Einstellungen und speichert sie in Home Assistant.","Name","Vergleichen","Liest alle Einstellungen und listet die abweichenden auf. Nichts wird geändert.","Vergleichen mit","Wiederherstellen","Sichert die aktuellen Einstellungen und überschreibt dann die, die von der Sicherung abweichen.","Sicherung","Außerdem wiederherstellen","Diese können die Bedienung sperren oder die Verbindung trennen. Platz und Kalibrierung gehen immer an das Display zurück, von dem sie stammen.","Eigene Sicherungen","Sicherungen anderer Displays","Eine Sicherung für alle","Alle erhalten dieselben Einstellungen aus dieser einen Sicherung.","Es gibt noch keine Sicherung.","{done} von {count} fertig","Das läuft weiter, wenn du den Dialog schließt.","Als „{name}“ gespeichert.","Es gibt schon eine Sicherung mit diesem Namen. Ersetzen?","Ersetzen","Sicherungen","Automatisch","Kopie zum Rückgängigmachen","Hochgeladen","{name} herunterladen","Hochladen","Wähle zum Hochladen das Display der Sicherung.","Diese Datei ist zu groß für eine Sicherung.","Löschen","{name} löschen","Diese Sicherung endgültig löschen?","Auswahl ({count}) wiederherstellen","Auch wiederhergestellt: {kinds}. Das kann die Bedienung sperren, Verbindung oder Strom trennen oder überschreiben, was nur für dieses Display gilt.","Die bisherigen Werte sind als „{name}“ gespeichert.","Schon Geschriebenes bleibt. Die Kopie zum Rückgängigmachen nimmt es zurück.","Keine Unterschiede.","Einstellung","Jetzt","Ergebnis","Wiederhergestellt","1 Einstellung wurde wiederhergestellt.|{count} Einstellungen wurden wiederhergestellt.","{count} fehlgeschlagen.","Fehlgeschlagen: ist {found} statt {wanted}","Nicht geändert: {why}","hängt von {setting} ab","von einem anderen Modell","von einem anderen Display","für eine andere Farbvoreinstellung","nicht alle Zeitpläne passen zu diesem Display","nicht in der Sicherung enthalten","wird je Kachel eingestellt, nicht an der Wand","das Display bietet sie gerade nicht","nur ein vorübergehender Zustand","nur lesbar","würde die Verbindung zu Home Assistant trennen","das Display ist aus","eine neuere Änderung hatte Vorrang","das Display nimmt diesen Wert nicht an","Zeitplan {number}","Feiertag {number}","Name von {input}"],r7=Object.fromEntries(Object.keys(D1).map((e,V)=>[e,b4[V]]))});var w4,i7,o7=l(()=>{"use strict";g5();w4=["NEC ディスプレイ","1 台のディスプレイの電源、入力、音量、リモコンとすべての設定。","NEC ビデオウォール","ウォールの各タイルをヒートマップで表示し、まとめて操作します。","NEC サイト","全ディスプレイの一覧表。バックアップと CSV 出力ができます。","NEC ディスプレイ","すべてのディスプレイとビデオウォールを自動で並べます。","ディスプレイ","ビデオウォール","リモコンを表示","設定ボタンを表示","操作部を表示","列","オプション「{option}」の値はこのカードでは使えません。","カードのエディターでディスプレイを選んでください。","{entity} は NEC Display 統合のディスプレイではありません。","{entity} は NEC Display 統合のビデオウォールではありません。","ディスプレイがありません。設定 → デバイスとサービス から追加してください。","ディスプレイ","サイト","スケジュール","スケジュール機能のあるディスプレイは、初めて電源が入ってから数分後にここに表示されます。","各ディスプレイの第 1 センサーの温度","適用","戻る","キャンセル","閉じる","オン","オフ","読み取り中","ディスプレイの応答待ち","この操作を行う権限がありません。","応答の前に Home Assistant との接続が切れました。","起動中…","切り替え中…","次回の起動時に適用","変更は次回の起動時に適用されます。","信号あり","信号なし","異常なし","異常 {code}","応答なし","高温","電源オン","電源オフ","入力","音量","消音","バックライト","リモコン","メニュー","終了","上","下","左","右","OK","入力切替","情報","設定","設定を検索","ほかの設定を確認中…","電源を入れると、ほかに使える設定がわかります。","現在、この項目に使える設定はありません。","該当する設定はありません。","ほかにもある可能性があります。検索語を絞ってください。","コード {number}","{setting} を下げる","{setting} を上げる","変更前の {setting}: {value}","元に戻す","再読み取り","電源がオフのため設定を読み取れません。変更は次回の起動時に適用されます。","電源を入れてしばらくすると設定が表示されます。","管理者のみ","{setting} を {value} に変更しますか？","{name} が操作できなくなる、Home Assistant との接続が切れる、またはスロットコンピューターの電源が切れるおそれがあります。","変更","映像","色補正","キャリブレーション","サイズと位置","音声","入力","名前","信号","子画面","タイルマトリクス","電源","HDMI","スロットコンピューター","冷却","室内センサー","スクリーンセーバー","USB とタッチ","ネットワークと制御","保護","時計","メニュー","ビデオウォールはまだありません。","新しいウォールを配置","配置を変更","「{name}」を配置しました。","モニター ID 順","配置に含まれていないディスプレイ","{row} 行 {column} 列","見つかりません","入力が異なります","ほかと異なりオフ","ほかと異なりオン","{count} 面","サイズ","横 {columns}、縦 {rows}","サイズ（列 × 行）を選んでください。その後、ディスプレイが 1 台ずつ合図を表示します。","ID {id} を表示または点滅しているディスプレイ（{name}）の位置をタップしてください。","{name} は電源を入れるまで合図を表示できません。","すべて配置しました。移動するにはタイルをタップしてください。","もう一度表示","このウォールにはない","順番に埋める","ベゼル補正","次のディスプレイは全体の映像表示に戻ります: {names}","「{name}」という名前のウォールはすでにあります。","応答するタイルがありません。このウォールは、設定 → デバイスとサービス → NEC Display で削除できます。","やり直す","位置がずれています","元の位置に戻す","スケジュールが異なります","タイルごとに異なる","その他","このタイルには該当するバックアップがありません。","色・明るさ合わせ","タイルが同じに見えるまで調整して保存してください。ウォールの明るさを変えても比率が保たれます。","明るさ合わせは保存済みです。明るさを変えても比率が保たれます。","もう一度保存しないと、次に明るさを変えたときにこの調整は失われます。","保存","消去","ホワイトバランス","ホワイトバランスは各タイルが保持するため、保存は不要です。","赤・緑・青はカラープリセットが「RGBゲイン」のときだけ調整できます。切り替えると次のタイルの色が変わることがあります: {names}","RGBゲインに切り替える","テストパターン","映像","白","グレー","解除","各ディスプレイは全体の映像表示に戻ります。名前付きのウォールはエンティティとともに削除されます。","名前","エリア","モデル","シリアル番号","ファームウェア","アドレス","稼働時間","最高温度","状態","最終バックアップ","{count} 台","要確認 {count} 台","ディスプレイを選択","{count} 台を選択中","{name} を選択","すべて選択","CSV を出力","設定を変更","{count} 件の設定から選択","これらのディスプレイでは現在この設定を使えません。","{name} の現在値: {value}","変更しました","すでにこの値でした。","読み取り","すべてのディスプレイ","待機中","残り約 {count} 秒","残り約 {count} 分","{name} の処理をキャンセル","すべてキャンセル","キャンセル中…","キャンセルしました","バックアップ","すべての設定を読み取り、Home Assistant に保存します。","名前","比較","すべての設定を読み取り、異なるものを一覧にします。設定は変更されません。","比較対象","復元","現在の設定を保存してから、バックアップと異なる設定を上書きします。","バックアップ","追加で復元する項目","操作不能や接続断の原因になることがあります。配置とキャリブレーションは、元のディスプレイには常に復元されます。","ディスプレイ自身のバックアップ","ほかのディスプレイのバックアップ","すべてに同じバックアップ","選択したすべてのディスプレイに、このバックアップの同じ設定を書き込みます。","バックアップはまだありません。","{count} 台中 {done} 台完了","ダイアログを閉じても処理は続きます。","「{name}」として保存しました。","同じ名前のバックアップがあります。置き換えますか？","置き換える","バックアップ一覧","自動","復元前のコピー","アップロード済み","{name} をダウンロード","アップロード","アップロードするにはディスプレイを選んでください。","このファイルはバックアップとしては大きすぎます。","削除","{name} を削除","このバックアップを完全に削除しますか？","選択した {count} 件を復元","次も復元されます: {kinds}。操作不能、接続や電源の切断、このディスプレイ固有の値の上書きのおそれがあります。","以前の値は「{name}」として保存されています。","書き込み済みの値は残ります。戻すには復元前のコピーを復元してください。","違いはありません。","設定","現在","結果","復元済み","{count} 件の設定を復元しました。","{count} 件は失敗しました。","失敗: {wanted} ではなく {found} です","変更なし: {why}","{setting} に依存します","別のモデルの値","別のディスプレイの値","別のカラープリセット用","このディスプレイに合わないスケジュールがあります","バックアップに含まれていません","ウォールではなくタイルごとに設定します","現在は利用できません","一時的な状態です","読み取り専用です","Home Assistant との接続が切れるため","電源がオフです","新しい変更が優先されました","この値は設定できません","スケジュール {number}","休日 {number}","{input} の名前"],i7=Object.fromEntries(Object.keys(D1).map((e,V)=>[e,w4[V]]))});function a7(e){return e in D1}function x(e,V,C={}){let[H="",L=H]=(T4[e.slice(0,2)]??D1)[V].split("|");return(C.count===1?H:L).replace(/\{(\w+)\}/g,(r,t)=>String(C[t]??""))}var T4,U=l(()=>{"use strict";t7();g5();o7();T4={en:D1,de:r7,ja:i7}});function y5(e,V){let[C,H]=A7[V]??[0,1];return e*H+C}function N1(e){return e.temperatures.flatMap(C=>{let H=s2(C),[L,M]=A7[C.attributes.unit_of_measurement??""]??[0,1];return H===void 0?[]:{state:C,value:H,celsius:(H-L)/M}}).sort((C,H)=>H.celsius-C.celsius)[0]}function P4(e,V){let{faults:C=[],codes:H=[]}=V?.state==="on"?V.attributes:{},L=`component.${h}.entity.binary_sensor.problem.state_attributes.faults.state`;return C.map((M,r)=>({kind:B4.includes(M)?"hot":"faulty",text:e.localize(`${L}.${M}`)||x(e.language,"fault_code",{code:H[r]??""})}))}function v2(e,V){let C=M=>({kind:M,text:x(e.language,M)});if(!z(V))return[C("dead")];let H=P4(e,V.problem);return Math.round(10*(N1(V)?.celsius??0))>=10*E2&&!H.some(M=>M.kind==="hot")&&H.push(C("hot")),E(V)&&V.signal?.state==="off"&&H.push(C("no_signal")),H.sort((M,r)=>O5.indexOf(M.kind)-O5.indexOf(r.kind))}function s1(e,{player:V}){let{activity:C}=V.attributes;return C?x(e.language,C):e.formatEntityState(V)}var E2,B4,O5,A7,X1=l(()=>{"use strict";U();R();T();E2=60,B4=["overheated_dimmed","overheated_shutdown","temperature_threshold"],O5=["dead","faulty","hot","no_signal","differs"],A7={"°F":[32,1.8],K:[273.15,1]}});function v3(e,V){return V==="system"?void 0:R4[V]??e.locale.language}function x2(e,V){let C=e.locale.number_format;return V.toLocaleString(v3(e,C),{useGrouping:C!=="none"})}function A1(e,V,C){let H=!C||C==="%"&&e.language!=="de";return`${x2(e,V)}${H?"":" "}${C??""}`}function k5(e,V,C,H){let L=V<0?" … ":"–";return x2(e,V)+L+A1(e,C,H)}function n7(e){return e.locale.time_zone==="server"?e.config.time_zone:void 0}function u2(e,V){let{date_format:C,time_format:H}=e.locale,[L,M]=[new Date(V),n7(e)],r=L.toLocaleDateString(v3(e,C),{timeZone:M}),t=L.toLocaleTimeString(v3(e,H),{timeZone:M,timeStyle:"short",hourCycle:F4[H]});return`${r} ${t}`}function W1(e,V){return V.toLocaleString("sv",{timeZone:n7(e)}).slice(0,16)}function Z2(e){return e?.translation_key}async function b5(e,V){let C=V??{},{code:H,message:L,translation_domain:M,translation_key:r}=C;if(H==="unauthorized"||L==="Unauthorized")return x(e.language,"unauthorized");if(!L)return x(e.language,"disconnected");if(!M||!r)return L;let t=await e.loadBackendTranslation("exceptions",M),i=`component.${M}.exceptions.${r}.message`;return t(i,C.translation_placeholders)||L}function X(e,V,C){return e.localize(`component.${h}.${V}`,C)}var R4,F4,q=l(()=>{"use strict";U();T();R4={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",DMY:"en-GB",MDY:"en-US",YMD:"sv"},F4={12:"h12",24:"h23"}});function Z(e,V){return o`<svg
class="icon"
viewBox="0 0 24 24"
role=${V?"img":"presentation"}
aria-label=${V??A}
>
<path d=${e}></path>
</svg>`}function Q(e,V,C){return o`<button class="round" title=${V} aria-label=${V} @click=${C}>
${Z(e)}
</button>`}function j(e,V,C,H){return o`<div class="notice ${e}">
${Z(V)}<span>${C}</span>${H}
</div>`}function W(e,V,C=""){return o`<button type="button" class="pill ${C}" @click=${V}>
${e}
</button>`}function f(e){return o`<span
class="spinner"
role=${e?"img":"presentation"}
aria-label=${e??A}
></span>`}function D2(e){return o`<span class="kept" title=${e}>${Z(H5,e)}</span>`}var v1,_=l(()=>{"use strict";F();O();v1={dead:o0,faulty:p1,hot:M0,no_signal:c0,differs:d0}});var b,C1=l(()=>{"use strict";F();O();$();q();U();_();b=class extends e1{constructor(){super(...arguments);this.asked=new Map}shouldUpdate(C){return C.has("hass")||this.hasUpdated}t(C,H){return x(this.hass.language,C,H)}get isAdmin(){return this.hass.user?.is_admin??!1}isWaiting(C){return this.asked.has(C)}shown(C,H){return this.isWaiting(C)?this.asked.get(C)?.value:H}async ask(C,H,L){let M={value:H};this.asked.set(C,M),this.error=void 0,this.requestUpdate();try{await L(),this.error=void 0}catch(r){if(Z2(r)==="cancelled")return;[this.error,this.failed]=[await b5(this.hass,r),C]}finally{this.asked.get(C)===M&&this.asked.delete(C),this.requestUpdate()}}renderError(C){return this.error?o`<div class="notice bad" role="alert">
${Z(J2)}<span
>${C?`${C}: `:""}${this.error}</span
>
${Q(F1,this.t("close"),()=>this.error=void 0)}
</div>`:A}};p([v({attribute:!1})],b.prototype,"hass",2),p([s()],b.prototype,"error",2)});var $4,y1,w5=l(()=>{"use strict";O();$();E1();T();U();C1();_();$4=["entity","selector"],y1=class extends b{constructor(){super(...arguments);this.config={type:""};this.drawn=[];this.isDirty=!0}static getConfigElement(){return document.createElement(S5)}setConfig(C){let{entity:H,name:L,columns:M}=C,r={entity:!H||typeof H=="string"&&H.startsWith("media_player."),name:typeof L!="object"||L===null,columns:!M||Array.isArray(M)},[t]=Object.entries(r).find(([,i])=>!i)??[];if(t)throw new Error(x(document.documentElement.lang,"bad_option",{option:t}));this.config={...C,name:C.name?.toString()}}getCardSize(){return 7}getGridOptions(){return{columns:12,min_columns:9}}requestUpdate(...C){this.isDirty||=C[0]!=="hass",super.requestUpdate(...C)}shouldUpdate(C){if(!super.shouldUpdate(C))return!1;let{entities:H,devices:L,areas:M,locale:r,localize:t,themes:i,config:d}=this.hass,a=[r,t,i,d,this.hass.formatEntityState],n=[H,L,M,...a,...this.watched()],m=this.isDirty||!f5(n,this.drawn);return[this.drawn,this.isDirty]=[n,!1],m}willUpdate(){if(this.style.colorScheme=this.hass.themes.darkMode?"dark":"light",this.language!==this.hass.language){this.language=this.hass.language;for(let C of $4)this.hass.loadBackendTranslation(C,h).catch(()=>{})}}renderEmpty(C,H,L){return o`<ha-card>
<div class="empty">${Z(C)}<span>${H}</span>${L}</div>
</ha-card>`}};p([s()],y1.prototype,"config",2)});var K,d7=l(()=>{m1();A2();Z5();K=l1(class extends M1{constructor(e){if(super(e),e.type!==a1.PROPERTY&&e.type!==a1.ATTRIBUTE&&e.type!==a1.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!H7(e))throw Error("`live` bindings can only contain a single expression")}render(e){return e}update(e,[V]){if(V===N||V===A)return V;let C=e.element,H=e.name;if(e.type===a1.PROPERTY){if(V===C[H])return N}else if(e.type===a1.BOOLEAN_ATTRIBUTE){if(!!V===C.hasAttribute(H))return N}else if(e.type===a1.ATTRIBUTE&&C.getAttribute(H)===V+"")return N;return d2(e),V}})});var C2=l(()=>{d7()});function _4(e){let V=e.target,C=e.ctrlKey||e.metaKey||e.altKey;!/^(Arrow.+|Page.+|Home|End|\S)$/.test(e.key)||C||!("showPicker"in V)||(e.preventDefault(),V.showPicker())}function I1(e){let{label:V,options:C,value:H,placeholder:L="—",disabled:M,choose:r}=e,t=C.some(([i])=>i===H);return o`<select
aria-label=${V}
?disabled=${M}
@keydown=${_4}
@change=${i=>r(i.target.value)}
>
${t?A:o`<option disabled hidden value="" .selected=${K(!0)}>
${L}
</option>`}
${C.map(([i,d])=>o`<option value=${i} .selected=${K(i===H)}>${d}</option>`)}
</select>`}var N2=l(()=>{"use strict";O();C2()});var k,T5,J=l(()=>{"use strict";O();k=c`:host{display:block;--accent: var(--primary-color, #009ac7);--text: var(--primary-text-color, #212121);--faint: var(--secondary-text-color, #5e5e5e);--paper: var(--card-background-color, #fff);--line: var(--divider-color, #0002);--well: color-mix(in srgb, var(--text) 6%, transparent);--tint: color-mix(in srgb, var(--accent) 16%, transparent);--link: color-mix(in srgb, var(--accent) 65%, var(--text));--bad: color-mix(in srgb, var(--error-color, #db4437) 75%, var(--text));--warn: color-mix(in srgb, var(--warning-color, #ffa600) 55%, var(--text));--good: color-mix(in srgb, var(--success-color, #43a047) 70%, var(--text))}*{box-sizing:border-box}[hidden]{display:none!important}:focus-visible{outline:2px solid var(--link);outline-offset:2px}ha-card,.stack{display:flex;flex-direction:column;gap:12px}ha-card{height:100%;padding:12px 16px 16px;container-type:inline-size}h2,p{margin:0;overflow-wrap:anywhere}h2{font-size:16px;font-weight:500;line-height:22px}header,.row{display:flex;align-items:center;gap:8px}.wrap{flex-wrap:wrap}.grow{flex:1;min-width:0}.end{justify-content:flex-end}.faint{color:var(--faint);font-size:13px}.clip{overflow:hidden;text-overflow:ellipsis;white-space:nowrap}.unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}.icon{flex:none;width:var(--icon, 20px);height:var(--icon, 20px);fill:currentColor;vertical-align:middle}button,input,select{color:inherit;font:inherit}button{padding:0;border:0;background:none;cursor:pointer;touch-action:manipulation}:disabled{opacity:.45;cursor:default}.round,.pill{display:inline-flex;flex:none;align-items:center;justify-content:center;gap:6px;min-width:40px;min-height:40px;border-radius:20px;transition:background-color .15s}.pill{max-width:100%;padding:0 14px;background:var(--tint);color:var(--link);font-weight:500}.pill.quiet{background:none}.pill.main{background:var(--link);color:var(--paper)}.round[aria-pressed=true]{background:var(--tint);color:var(--link)}@media(hover:hover){:is(.round,.pill):enabled:hover{box-shadow:inset 0 0 0 40px var(--well)}}select,input[type=text],.search input{min-width:0;height:40px;padding:0 10px;border:0;border-radius:12px;background:var(--well);text-overflow:ellipsis}select{padding-right:32px;background:linear-gradient(45deg,transparent 50%,var(--faint) 0) right 19px center / 5px 5px no-repeat,linear-gradient(-45deg,transparent 50%,var(--faint) 0) right 14px center / 5px 5px no-repeat,var(--well);-webkit-appearance:none;appearance:none;cursor:pointer}.search{position:relative}.search input{width:100%;padding-inline-start:38px}.search .icon{position:absolute;inset-inline-start:12px;top:10px;color:var(--faint)}::placeholder{color:var(--faint)}option,optgroup{background:var(--paper)}input[type=checkbox]{flex:none;width:18px;height:18px;margin:3px;accent-color:var(--link)}label.field{display:grid;gap:4px}.notice{display:flex;align-items:center;gap:8px;min-height:40px;padding:0 0 0 12px;border-radius:12px;background:color-mix(in srgb,currentColor 10%,transparent);color:var(--link)}.notice>span{flex:1;padding:8px 12px 8px 0;color:var(--text);overflow-wrap:anywhere}.bad,.dead,.faulty,.hot{color:var(--bad)}.kept,.no_signal,.differs{color:var(--warn)}.good{color:var(--good)}.empty{display:grid;justify-items:center;gap:12px;padding:20px 0 12px;color:var(--faint);text-align:center}.empty>.icon{--icon: 56px;color:var(--accent)}.spinner{display:inline-block;flex:none;width:16px;height:16px;border:2px solid;border-right-color:transparent;border-radius:50%;animation:spin .9s linear infinite}@keyframes spin{to{rotate:1turn}}@media(prefers-reduced-motion){.spinner{animation-duration:4s}}`,T5=c`table{width:100%;border-spacing:0}th,td{padding:8px;border-bottom:1px solid var(--line);font-weight:inherit;text-align:start}thead th{color:var(--faint);font-size:13px;font-weight:500}tbody tr:last-child>*{border-bottom:0}progress{width:100%;height:6px;overflow:hidden;border:0;border-radius:3px;background:var(--tint);-webkit-appearance:none;appearance:none}::-webkit-progress-bar{background:none}::-webkit-progress-value{background:var(--accent);transition:width .3s}::-moz-progress-bar{background:var(--accent)}`});var p7,r1,m7=l(()=>{"use strict";O();$();C2();T();J();p7=6,r1=class extends e1{constructor(){super(...arguments);this.label="";this.bounds=[0,100,1];this.format=String;this.disabled=!1;this.grab=C=>{this.disabled||C.button||(C.currentTarget.setPointerCapture(C.pointerId),this.dragged=this.valueAt(C))};this.drag=C=>{this.dragged!==void 0&&(this.dragged=this.valueAt(C))};this.drop=()=>{this.dragged!==void 0&&(this.dragged!==this.value&&w(this,"slid",this.dragged),this.dragged=void 0,this.renderRoot.querySelector("input")?.focus({preventScroll:!0}))}}valueAt({clientX:C}){let[H,L,M]=this.bounds,{left:r,right:t,width:i}=this.getBoundingClientRect(),a=(getComputedStyle(this).direction==="rtl"?t-C:C-r)-p7,n=Math.max(0,Math.min(1,a/(i-2*p7)));return H+M*Math.round(n*Math.floor((L-H)/M))}render(){let[C,H,L]=this.bounds,M=this.dragged??this.value,r=M===void 0?this.range??[]:[M];return o`
${r.map(t=>o`<div class="fill" style="width:${100*(t-C)/(H-C||1)}%"></div>`)}
<input
type="range"
aria-label=${this.label}
aria-valuetext=${this.format(M)}
min=${C}
max=${H}
step=${L}
.value=${K(String(M??r[1]??C))}
?disabled=${this.disabled}
@change=${t=>w(this,"slid",t.target.valueAsNumber)}
/>
<div
class="row"
aria-disabled=${this.disabled?"true":"false"}
@pointerdown=${this.grab}
@pointermove=${this.drag}
@pointerup=${this.drop}
@pointercancel=${()=>this.dragged=void 0}
>
<span class="grow clip" aria-hidden="true">${this.label}</span>
<slot></slot>
<b aria-hidden="true">${this.format(M)}</b>
</div>
`}};r1.styles=[k,c`:host{position:relative;flex:1;min-width:0;height:40px;overflow:hidden;border-radius:12px;background:var(--well)}:host([disabled]){opacity:.45}.fill,input,.row{position:absolute;inset:0}.fill{min-width:6px;background:color-mix(in srgb,var(--fill, var(--accent)) 30%,transparent)}.fill:has(+.fill),.fill+.fill{opacity:.55}input{width:100%;height:100%;margin:0;border-radius:12px;background:none;-webkit-appearance:none;appearance:none}input:focus-visible{outline-offset:-2px}input::-webkit-slider-thumb{opacity:0}input::-moz-range-thumb{opacity:0}.row{padding:0 12px;cursor:pointer;touch-action:pan-y;-webkit-user-select:none;user-select:none}:host([disabled]) .row{cursor:default}b{font-weight:500;font-variant-numeric:tabular-nums}`],p([v()],r1.prototype,"label",2),p([v({attribute:!1})],r1.prototype,"value",2),p([v({attribute:!1})],r1.prototype,"range",2),p([v({attribute:!1})],r1.prototype,"bounds",2),p([v({attribute:!1})],r1.prototype,"format",2),p([v({type:Boolean})],r1.prototype,"disabled",2),p([s()],r1.prototype,"dragged",2),r1=p([g("nec-slider")],r1)});var E4,c2,x3=l(()=>{"use strict";F();O();$();R();q();T();C1();_();N2();m7();J();E4={volume:4,mute:8,source:2048},c2=class extends b{constructor(){super(...arguments);this.percent=C=>C===void 0?"—":A1(this.hass,C,"%")}has(C){return!!((this.display.player.attributes.supported_features??0)&E4[C])}call(C,H,L,M={}){let r={entity_id:this.display.id};this.ask(C,H,()=>P(this.hass,L,{...r,...M}))}mark(C,H,L){return this.isWaiting(C)?f(this.t("waiting")):(L??=!E(this.display)&&H!==void 0,L?D2(this.t("kept")):A)}render(){let{player:C,backlight:H}=this.display,L=C.attributes.pending??H?.attributes.pending;return o`<div class="stack">
<div class="controls">
<div class="row">${this.renderPower()}${this.renderSource()}</div>
${this.renderVolume()} ${H?this.renderBacklight(H):A}
</div>
${L?o`<div class="row faint" role="status">
${D2(this.t("kept"))}${this.t("kept_hint")}
</div>`:A}
${this.renderError()}
</div>`}renderPower(){let C=this.shown("power",E(this.display)),H=C?"turn_off":"turn_on";return o`<button
class="pill lead power ${C?"main":""}"
title=${this.t(H)}
aria-label=${this.t(H)}
?disabled=${!z(this.display)}
@click=${()=>this.call("power",!C,`media_player.${H}`)}
>
${this.isWaiting("power")?f():Z(l0)}
${this.has("source")?A:this.t(H)}
</button>`}renderSource(){if(!this.has("source"))return A;let{source:C,source_list:H=[]}=this.display.player.attributes,L=new Set(C?[...H,C]:H);return o`<div class="source grow">
${Z(M5)}
${I1({label:this.t("source"),options:[...L].map(M=>[M,M]),value:this.shown("source",C),placeholder:this.t("source"),disabled:!z(this.display),choose:M=>this.call("source",M,"media_player.select_source",{source:M})})}
<span class="mark">${this.mark("source",C)}</span>
</div>`}renderVolume(){if(!this.has("volume"))return A;let C=this.display.player.attributes.volume_level;return o`<div class="row">
${this.has("mute")?this.renderMute():o`<span class="lead">${Z(L3)}</span>`}
<nec-slider
.label=${this.t("volume")}
.value=${this.shown("volume",C==null?void 0:Math.round(100*C))}
.format=${this.percent}
?disabled=${!z(this.display)}
@slid=${({detail:H})=>this.call("volume",H,"media_player.volume_set",{volume_level:H/100})}
>
${this.mark("volume",C)}
</nec-slider>
</div>`}renderMute(){let C=this.shown("mute",this.display.player.attributes.is_volume_muted);return o`<button
class="round lead"
title=${this.t("mute")}
aria-label=${this.t("mute")}
aria-pressed=${C?"true":"false"}
?disabled=${!z(this.display)}
@click=${()=>this.call("mute",!C,"media_player.volume_mute",{is_volume_muted:!C})}
>
${this.isWaiting("mute")?f():Z(C?h0:L3)}
</button>`}renderBacklight(C){let{min:H=0,max:L=100,step:M=1,pending:r=!1}=C.attributes,{lowest:t,highest:i}=C.attributes,d=t===void 0||i===void 0?void 0:[t,i],a=n=>n===void 0&&d?k5(this.hass,...d,"%"):this.percent(n);return o`<div class="row">
<span class="lead">${Z(K3)}</span>
<nec-slider
class="backlight"
.label=${this.t("backlight")}
.value=${this.shown("backlight",s2(C))}
.bounds=${[H,L,M]}
.range=${d}
.format=${a}
?disabled=${C.state==="unavailable"}
@slid=${({detail:n})=>this.call("backlight",n,"number.set_value",{entity_id:C.entity_id,value:n})}
>
${this.mark("backlight",void 0,r)}
</nec-slider>
</div>`}};c2.styles=[k,c`.stack{gap:8px}.controls{display:grid;gap:8px}@container (min-width: 680px){.controls{grid-auto-columns:1fr;grid-auto-flow:column;gap:12px}}.controls>*{min-width:0}.lead{min-width:48px;border-radius:12px;text-align:center}.power:only-child{flex:1}.round{background:var(--well)}.source{position:relative}.source select{width:100%;padding-left:36px}.source>.icon,.mark{position:absolute;top:10px;display:flex;align-items:center;height:20px;pointer-events:none}.source>.icon{left:12px}.mark{right:32px}.backlight{--fill: var(--amber-color, #ffc107)}`],p([v({attribute:!1})],c2.prototype,"display",2),c2=p([g("nec-controls")],c2)});var l7,S2,s7=l(()=>{"use strict";F();O();$();T();C1();_();J();l7={menu:n0,exit:Q3,up:C0,left:Y3,ok:"",right:X3,down:C5,input:M5,info:i0},S2=class extends b{press(V){let C={entity_id:this.remote.entity_id,command:V};return this.ask(V,!0,()=>P(this.hass,"remote.send_command",C))}renderKeys(...V){return V.map(C=>{let H=this.t(`key_${C}`),L=l7[C]?Z(l7[C]):H;return o`<button
class="round ${C}"
title=${H}
aria-label=${H}
?disabled=${this.remote.state!=="on"}
@click=${()=>this.press(C)}
>
${this.isWaiting(C)?f():L}
</button>`})}render(){return o`<div class="stack">
<div class="keys" role="group" aria-label=${this.t("remote")}>
<div class="side">${this.renderKeys("menu","exit")}</div>
<div class="pad">${this.renderKeys("up","left","ok","right","down")}</div>
<div class="side">${this.renderKeys("input","info")}</div>
</div>
${this.renderError()}
</div>`}};S2.styles=[k,c`.keys{--icon: 24px;display:flex;justify-content:space-evenly;padding-top:4px}.round{width:48px;height:48px;border-radius:50%}.side{display:grid;align-content:space-around}.side .round{background:var(--well)}.pad{display:grid;grid-template-areas:". up ." "left ok right" ". down .";border-radius:50%;background:var(--well)}.up{grid-area:up}.left{grid-area:left}.right{grid-area:right}.down{grid-area:down}.ok{grid-area:ok;background:var(--paper);box-shadow:0 1px 4px #0003;font-weight:500}`],p([v({attribute:!1})],S2.prototype,"remote",2),S2=p([g("nec-remote")],S2)});var v7,H2,x7=l(()=>{m1();A2();Z5();v7=(e,V,C)=>{let H=new Map;for(let L=V;L<=C;L++)H.set(e[L],L);return H},H2=l1(class extends M1{constructor(e){if(super(e),e.type!==a1.CHILD)throw Error("repeat() can only be used in text expressions")}dt(e,V,C){let H;C===void 0?C=V:V!==void 0&&(H=V);let L=[],M=[],r=0;for(let t of e)L[r]=H?H(t,r):r,M[r]=C(t,r),r++;return{values:M,keys:L}}render(e,V,C){return this.dt(e,V,C).values}update(e,[V,C,H]){let L=V7(e),{values:M,keys:r}=this.dt(V,C,H);if(!Array.isArray(L))return this.ut=r,M;let t=this.ut??=[],i=[],d,a,n=0,m=L.length-1,u=0,S=M.length-1;for(;n<=m&&u<=S;)if(L[n]===null)n++;else if(L[m]===null)m--;else if(t[n]===r[u])i[u]=$1(L[n],M[u]),n++,u++;else if(t[m]===r[S])i[S]=$1(L[m],M[S]),m--,S--;else if(t[n]===r[S])i[S]=$1(L[n],M[S]),n2(e,i[S+1],L[n]),n++,S--;else if(t[m]===r[u])i[u]=$1(L[m],M[u]),n2(e,L[n],L[m]),m--,u++;else if(d===void 0&&(d=v7(r,u,S),a=v7(t,n,m)),d.has(t[n]))if(d.has(t[m])){let B=a.get(r[u]),L1=B!==void 0?L[B]:null;if(L1===null){let Y=n2(e,L[n]);$1(Y,M[u]),i[u]=Y}else i[u]=$1(L1,M[u]),n2(e,L[n],L1),L[B]=null;u++}else u5(L[m]),m--;else u5(L[n]),n++;for(;u<=S;){let B=n2(e,i[S+1]);$1(B,M[u]),i[u++]=B}for(;n<=m;){let B=L[n++];B!==null&&u5(B)}return this.ut=r,d2(e,i),N}})});var B5=l(()=>{x7()});function u3(e){let V=e.replaceAll("_"," ");return V.charAt(0).toUpperCase()+V.slice(1)}function u7(e,V){return X(e,`entity.select.pip_input.state.${V}`)||u3(V)}function D(e,V){let[,C,H=""]=/^(schedule|holiday)_(\d+)$/.exec(V)??[];if(C==="schedule"||C==="holiday")return x(e.language,C,{number:H});let L=D4.map(M=>X(e,`entity.${M}.${V}.name`)).find(Boolean)??X(e,`selector.setting.options.${V}`);return L||(V.startsWith("name_of_")?x(e.language,"input_name",{input:u7(e,V.slice(8))}):V==="volume"?x(e.language,V):u3(V))}function I(e,V,C,H){let L=M=>x(e.language,"code",{number:M});if(typeof C=="boolean")return x(e.language,C?"on":"off");if(typeof C=="number")return H?.control==="choice"?L(C):A1(e,C,H?.unit);if(typeof C=="string"&&C){if(H?H.control==="text":N4.test(V))return C;if(/^code \d+$/.test(C))return L(C.slice(5));if(V==="input")return u7(e,C);let M=V==="weekend"||V==="days"?"weekday":V;return[`entity.select.${V}.state`,`selector.${M}.options`,"selector.choice.options","entity.select.pip_input.state"].map(t=>X(e,`${t}.${C}`)).find(Boolean)??C}return Array.isArray(C)?C.map(M=>I(e,V,M)).join(", "):C?Object.entries(C).filter(([M])=>M!=="slot").map(([M,r])=>`${X(e,`services.set_schedule.fields.${M}.name`)||u3(M)}: ${I(e,M,r)}`).join(" · "):"—"}var D4,N4,k1=l(()=>{"use strict";U();q();D4=["number","select","switch","text"],N4=/^(name_of_.+|asset_data_\d|time_server_name)$/});function Z7(e,{control:V,tiles:C}){let H=Object.values(C??{}).filter(L=>typeof L=="number");return V==="number"&&H.length>1?k5(e,Math.min(...H),Math.max(...H)):void 0}function c7(e,V,C){let H=new Map;for(let[t,i]of Object.entries(V.tiles??{}))H.set(i,[...H.get(i)??[],C[t]??t]);let L=[...H].sort(([,t],[,i])=>t.length-i.length),[M=0,r=0]=L.slice(-2).map(([,t])=>t.length);return L.map(([t,i])=>`${i.length===r&&r>M?x(e.language,"other_tiles"):i.join(", ")}: ${I(e,V.key,t,V)}`).join(" · ")}var Z3=l(()=>{"use strict";U();q();k1()});function W2(e){return Object.entries(e).flatMap(([V,C])=>C?{...C,key:V}:[]).sort((V,C)=>V.order-C.order)}function P5({connection:e},V){return new Promise((C,H)=>{let L={type:`${h}/subscribe_settings`,entity_id:V};e.subscribeMessage(C,L,{resubscribe:!1}).then(r=>setTimeout(()=>{r().catch(H)}),H)})}function R5({guarded:e,owner:V,topic:C}){return e||V==="place"&&C==="tile_matrix"}function S7(e){return e.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f-]/g,"").replaceAll("ß","ss").replace(/[ぁ-ゖ]/g,V=>String.fromCharCode(V.charCodeAt(0)+96))}function I2(e,V,C){let H=S7(C).split(/\s+/);return V.filter(({key:L,topic:M})=>{let r=S7(`${D(e,L)} ${L} ${x(e.language,`topic_${M}`)}`);return H.every(t=>r.includes(t))})}var U2=l(()=>{"use strict";U();T();k1()});function c3(e,{command:V,...C},H,L){let M=0,r,t,i=()=>{let d=++M,a=0;r=void 0,clearTimeout(t),e.subscribeMessage(n=>{d===M&&H(n,!a++)},{type:`${h}/${V}`,...C},{resubscribe:!1}).then(async n=>{d===M?r=n:await n()}).catch(n=>{d===M&&(n.code==="unauthorized"?L?.(n):t=setTimeout(i,W4))})};return e.addEventListener("ready",i),i(),()=>{M++,clearTimeout(t),e.removeEventListener("ready",i),r?.().catch(()=>{})}}var W4,t1,V2=l(()=>{"use strict";T();W4=2e3;t1=class{constructor(V,C){this.host=V;this.request=C;this.isRefused=!1;this.isStale=!0;V.addController(this)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{hass:V,isConnected:C}=this.host,H=V&&C?this.request():void 0;JSON.stringify(H)!==this.wanted&&(this.renew(),this.wanted=JSON.stringify(H),!(!V||!H)&&(this.stop=c3(V.connection,H,(L,M)=>{this.value=M?L:{...this.value,...L},this.isStale=!1,this.host.requestUpdate()},()=>{this.isRefused=!0,this.host.requestUpdate()})))}hostDisconnected(){this.renew()}renew(){this.stop?.(),this.stop=this.wanted=void 0,this.isStale=!0}}});function h7(e=document){let V=e.activeElement?.shadowRoot;return(V&&h7(V))??e.activeElement}var h2,L2=l(()=>{"use strict";F();O();$();U();_();J();h2=class extends e1{constructor(){super(...arguments);this.heading="";this.opener=null;this.dismiss=()=>{this.dispatchEvent(new Event("dismiss"))}}connectedCallback(){super.connectedCallback(),this.opener=h7(),this.updateComplete.then(()=>{let C=this.renderRoot.querySelector("dialog");this.isConnected&&!C?.open&&C?.showModal()})}disconnectedCallback(){super.disconnectedCallback(),this.renderRoot.querySelector("dialog")?.close(),this.opener instanceof HTMLElement&&this.opener.focus()}render(){return o`<dialog aria-label=${this.heading} @close=${this.dismiss}>
<header>
<h2 class="grow">${this.heading}</h2>
${Q(F1,x(document.documentElement.lang,"close"),this.dismiss)}
</header>
<div class="stack"><slot></slot></div>
</dialog>`}};h2.styles=[k,c`:host{display:contents}dialog{width:var(--width, 440px);max-width:calc(100vw - 16px);padding:12px 20px 20px;border:0;border-radius:24px;background:var(--paper);color:var(--text);box-shadow:0 8px 40px #0006}dialog::backdrop{background:#0008}header{margin:0 -8px 8px 0}h2{font-size:18px}`],p([v()],h2.prototype,"heading",2),h2=p([g("nec-dialog")],h2)});function F5(e,V,C){return o`<div class="search">
${Z(A0)}
<input
type="search"
aria-label=${e}
placeholder=${e}
.value=${V}
@input=${H=>C(H.target.value)}
/>
</div>`}var S3=l(()=>{"use strict";F();O();_()});function h3(e,V){return I(e.hass,e.key,V,e)}function f7(e,V){let C=[...new Set(e.value===null?V:[...V,e.value])],H=L=>typeof L=="number"?`code ${L}`:String(L);return I1({label:e.label,options:C.map(L=>[H(L),h3(e,L)]),value:e.value===null?void 0:H(e.value),placeholder:e.tiles&&x(e.hass.language,"mixed"),disabled:e.disabled,choose:L=>e.change(C.find(M=>H(M)===L)??L)})}function I4(e){let[V,C,H]=e.bounds??[0,100,1],L=typeof e.value=="number"?e.value:void 0,M=((L??V)-V)/(C-V||1),r=(d,a,n)=>{let m=Math.max(V,Math.min(C,(L??V)+n));return o`<button
type="button"
class="round"
aria-label=${x(e.hass.language,a,{setting:e.label})}
aria-disabled=${m===L?"true":"false"}
?disabled=${e.disabled||L===void 0}
@click=${()=>m!==L&&e.change(m)}
>
${Z(d)}
</button>`},t=d=>{let a=d.target;a.reportValidity()&&e.change(a.valueAsNumber)},i=d=>{e.isInForm||(d.target.value=String(L??""))};return o`<div class="stepper" style="--share:${100*M}%">
${r(r5,"decrease",-H)}
<input
type="number"
required
aria-label=${e.label}
min=${V}
max=${C}
step=${H}
placeholder=${L===void 0?Z7(e.hass,e)??h3(e,e.value):""}
.value=${String(L??"")}
?disabled=${e.disabled}
@change=${t}
@blur=${i}
/>
${e.unit&&typeof e.value!="string"?o`<span class="unit">${e.unit}</span>`:A}
${r(t2,"increase",H)}
</div>`}function $5(e,V,C){let H=t=>x(e.language,t),L=V.reading&&C.value===null&&!V.tiles,M=R5(V)&&!e.user?.is_admin,r={...V,...C,hass:e,label:D(e,V.key),disabled:!V.available||M||L};return o`<div class="row setting">
<span class="grow">${r.label}</span>
${r.guarded||M?o`<span class="faint" title=${H("guarded")}
>${Z(a0,H("guarded"))}</span
>`:A}
<span class="state">
${r.isWaiting||r.reading?f(H(r.isWaiting?"waiting":"reading")):r.pending?D2(H("kept")):A}
</span>
${r.owner==="display"?o`<span class="fixed" title=${H("why_read_only")}
>${h3(r,r.value)}</span
>`:U4[r.control](r)}
</div>`}var U4,_5,f3=l(()=>{"use strict";F();O();C2();Z3();k1();U2();_();N2();U();U4={number:I4,choice:e=>f7(e,e.options??[]),switch:e=>typeof e.value=="boolean"?o`<input
type="checkbox"
role="switch"
aria-label=${e.label}
.checked=${K(e.value)}
?disabled=${e.disabled}
@change=${()=>e.change(!e.value)}
/>`:f7(e,[!0,!1]),text:e=>o`<input
type="text"
aria-label=${e.label}
.value=${String(e.value??"")}
?disabled=${e.disabled}
@change=${V=>e.change(V.target.value)}
/>`};_5=c`.setting{gap:4px;min-height:40px}.setting>.grow{-webkit-hyphens:auto;hyphens:auto;overflow-wrap:anywhere}.state{--icon: 18px;display:flex;flex:none;width:20px;color:var(--faint)}.setting>:is(select,[type=text]){width:50%}.fixed{padding:0 10px}.stepper{display:flex;flex:none;align-items:center;min-width:50%;border-radius:12px;background:linear-gradient(90deg,var(--tint) var(--share),transparent 0),var(--well)}.stepper .round{border-radius:12px}.stepper [aria-disabled=true]{opacity:.45}.stepper input{flex:1;width:48px;height:40px;padding:0;border:0;border-radius:8px;background:none;font-weight:500;text-align:center;outline-offset:-2px;-webkit-appearance:textfield;appearance:textfield}.stepper input:has(+.unit){padding-inline-end:4px;text-align:end}::-webkit-inner-spin-button{display:none}.unit{flex:1 0 auto;min-width:28px;font-size:13px;white-space:nowrap}.setting [role=switch]{width:40px;height:24px;padding:3px;border-radius:12px;background:var(--faint);-webkit-appearance:none;appearance:none;cursor:pointer}.setting [role=switch]:before{display:block;width:18px;height:18px;border-radius:50%;background:var(--paper);content:"";transition:translate .15s}.setting [role=switch]:checked{background:var(--accent)}.setting [role=switch]:checked:before{translate:16px}`});var G4,g7,i1,g3=l(()=>{"use strict";F();O();$();B5();Z3();R();T();X1();k1();U2();V2();L2();C1();_();S3();J();f3();G4=300,g7=30,i1=class extends b{constructor(){super(...arguments);this.names={};this.topic="picture";this.query="";this.topics=new Map;this.lastValues=new Map;this.calls=new Map;this.feed=new t1(this,()=>{let C=this.search?{keys:this.search.keys}:{topic:this.topic};return z(this.display)?{command:"subscribe_settings",entity_id:this.display.id,...C}:void 0});this.find=C=>{if(this.query=C,clearTimeout(this.searchTimer),!C.trim()){this.search=void 0;return}this.searchTimer=setTimeout(()=>{let H=I2(this.hass,W2(this.feed.value??{}),C);H.sort((M,r)=>Number(r.found)-Number(M.found));let L=H.slice(0,g7).map(M=>M.key);this.search={keys:L,hasMore:H.length>g7}},G4)};this.readAgain=()=>{this.feed.renew(),this.requestUpdate()}}send({setting:C,value:H,isUndo:L}){let{key:M,guarded:r}=C,t={entity_id:this.display.id,settings:{[M]:H},confirm:r},i=this.isWaiting(M)&&this.undo?.setting.key===M,d=this.shown(M,C.value),a=this.undo;L||d===null?this.undo=void 0:i||(this.undo={setting:C,value:d,isUndo:!0});let{undo:n}=this;this.unconfirmed=void 0;let m=Promise.allSettled([this.calls.get(M)]).then(()=>this.calls.get(M)===m&&P(this.hass,`${h}.set_settings`,t));return this.calls.set(M,m),m.catch(()=>{this.undo===n&&this.calls.get(M)===m&&(this.undo=a)}),this.ask(M,H,()=>m)}change(C){C.setting.guarded?this.unconfirmed=C:this.send(C)}settingsNow(C){let H=this.feed.isStale&&E(this.display);return W2(C).map(L=>{this.topics.set(L.topic,L.order),L.tiles?this.lastValues.delete(L.key):L.value!==null&&this.lastValues.set(L.key,L.value);let M=this.lastValues.get(L.key)??null;return H?{...L,value:M,reading:!0}:L})}render(){let{value:C,isRefused:H}=this.feed;if(H||!z(this.display))return o`<p class="empty">${this.t(H?"unauthorized":"dead")}</p>`;if(!C)return o`<p class="empty">${f(this.t("reading"))}</p>`;let{search:L,topic:M}=this,r=this.settingsNow(C),t=r.filter(m=>L?L.keys.includes(m.key):m.topic===M),i=t.filter(m=>m.found),d=L?i:r,a=[...this.topics].sort(([,m],[,u])=>m-u).map(([m])=>m).filter(m=>!L&&m===M||d.some(u=>u.topic===m)),n=this.failed&&!i.some(m=>m.key===this.failed);return o`
${this.renderHint(r.some(m=>m.found))}
${F5(this.t("search"),this.query,this.find)}
${H2(a,String,m=>L?o`<h3 class="faint">${this.t(`topic_${m}`)}</h3>
${this.renderRows(i.filter(u=>u.topic===m))}`:this.renderTopic(m,t))}
${L?this.renderFoot(t):A}
<div class="last" aria-live="polite">
${n?this.renderError(D(this.hass,this.failed??"")):A}
${this.renderUndo()}
</div>
${this.renderConfirmation()}
`}renderHint(C){if(this.display.player.attributes.activity){let L=s1(this.hass,this.display);return o`<p class="row faint" role="status">${f()}${L}</p>`}if(C&&E(this.display))return A;let H=this.t(C?"settings_while_off":"no_settings_yet");return o`<p class="faint" role="status">${H}</p>`}renderTopic(C,H){let L=C===this.topic;return o`<section>
<button
class="row topic"
aria-expanded=${L?"true":"false"}
@click=${()=>this.topic=L?void 0:C}
>
<span class="grow">${this.t(`topic_${C}`)}</span>${Z(C5)}
</button>
${L?[this.renderRows(H.filter(M=>M.found)),this.renderFoot(H)]:A}
</section>`}renderRows(C){let{unconfirmed:H}=this;return o`<div class="stack">
${H2(C,L=>L.key,L=>o`
${$5(this.hass,L,{value:H?.setting.key===L.key?H.value:this.shown(L.key,L.value),isWaiting:this.isWaiting(L.key),change:M=>this.change({setting:L,value:M})})}
${L.tiles&&!this.isWaiting(L.key)?o`<p class="row odd differs">
${Z(v1.differs,this.t("mixed"))}${c7(this.hass,L,this.names)}
</p>`:A}
${L.key===this.failed?this.renderError():A}
`)}
</div>`}renderFoot(C){let H=C.some(M=>!M.found&&M.reading),L="";return H?L=this.t("looking"):C.some(M=>!M.found)&&!E(this.display)?L=this.t("unasked"):this.search?.hasMore?L=this.t("more_matches"):C.some(M=>M.found)||(L=this.t(this.search?"no_matches":"empty_topic")),o`<div class="row foot">
${H?f():A}
<span class="grow faint" role="status">${L}</span>
<button
class="pill quiet"
?disabled=${!E(this.display)}
@click=${this.readAgain}
>
${Z(v0)}${this.t("read_again")}
</button>
</div>`}wordsFor({setting:C,value:H}){return{setting:D(this.hass,C.key),value:I(this.hass,C.key,H,C)}}renderUndo(){let{undo:C}=this;if(!C)return A;let H=W(this.t("undo"),()=>this.change(C),"quiet");return j("",t0,this.t("was",this.wordsFor(C)),H)}renderConfirmation(){let C=this.unconfirmed;if(!C)return A;let H=()=>this.unconfirmed=void 0,L=this.t("confirm_setting",this.wordsFor(C));return o`<nec-dialog .heading=${L} @dismiss=${H}>
<p>${this.t("guarded_warning",{name:this.display.name})}</p>
<div class="row end">
${W(this.t("cancel"),H,"quiet")}
${W(this.t("change"),()=>this.send(C),"main")}
</div>
</nec-dialog>`}};i1.styles=[k,_5,c`.search{margin-bottom:4px}h3{margin:12px 0 6px;font-weight:500}.odd{--icon: 16px;gap:6px;padding-bottom:4px;font-size:13px}.foot{padding:6px 0}.last{position:sticky;bottom:8px;display:grid;gap:4px;border-radius:12px;background:var(--paper)}p.faint{padding-bottom:12px}section+section{border-top:1px solid var(--line)}.topic{width:100%;min-height:44px;font-weight:500;text-align:start}.topic[aria-expanded=true] .icon{rotate:180deg}.stack{gap:6px}`],p([v({attribute:!1})],i1.prototype,"display",2),p([v({attribute:!1})],i1.prototype,"names",2),p([s()],i1.prototype,"topic",2),p([s()],i1.prototype,"query",2),p([s()],i1.prototype,"search",2),p([s()],i1.prototype,"unconfirmed",2),p([s()],i1.prototype,"undo",2),i1=p([g("nec-settings")],i1)});var e2,O3=l(()=>{"use strict";F();O();$();c5();E1();R();T();X1();w5();x3();_();J();s7();g3();e2=class extends y1{constructor(){super(...arguments);this.isInSettings=!1}static getStubConfig(C){return{entity:O1(C,"display")[0]}}get entity(){return this.embedded??this.config.entity??""}watched(){return Y1(this.hass,this.entity)}render(){let{entity:C,hass:H}=this,L=G(H,C);if(!L||_2(H,C)!=="display"){let r=C?this.t("not_a_display",{entity:C}):this.t("choose_display");return this.renderEmpty(t5,r)}let M=this.isInSettings?o`<nec-settings .hass=${H} .display=${L}></nec-settings>`:this.renderControls(L);return o`<ha-card>${this.renderHeader(L)}${p2(C,M)}</ha-card>`}renderHeader(C){let H=this.config.name??C.name,L=[C.device?.model,C.area].filter(t=>t&&!H.includes(t)),[M,r]=this.isInSettings?[Y2,this.t("back")]:[i2,this.t("settings")];return o`<header>
<div class="grow">
<h2 class="clip" ?hidden=${!!this.embedded}>${H}</h2>
<div class="faint clip">${L.join(" · ")}</div>
</div>
${this.config.show_settings===!1&&!this.isInSettings?A:Q(M,r,()=>this.isInSettings=!this.isInSettings)}
</header>`}renderControls(C){let{hass:H}=this,L=v2(H,C).filter(({kind:M})=>["faulty","hot"].includes(M));return o`
${this.renderScreen(C,L.length>0)}
${L.map(({kind:M,text:r})=>o`<div class="notice ${M}">
${Z(v1[M])}<span>${r}</span>
</div>`)}
<nec-controls .hass=${H} .display=${C}></nec-controls>
${C.remote&&this.config.show_remote!==!1?o`<nec-remote .hass=${H} .remote=${C.remote}></nec-remote>`:A}
`}renderScreen(C,H){let{activity:L,source:M}=C.player.attributes,r=z(C)?s1(this.hass,C):this.t("dead"),t=E(C)&&M;return o`<div class="screen ${C.player.state}">
<div class="showing" role="status">
<div class="big clip">${t?M:r}</div>
<div class="row">
${L?f():A}${t?r:A}
</div>
</div>
<div class="row wrap">${this.renderReadings(C,H)}</div>
</div>`}renderReadings(C,H){let{signal:L,problem:M}=C,r=N1(C)?.state,t=(d,a,n,m)=>o`<button
class="chip"
title=${m??A}
?disabled=${!!this.embedded}
@click=${()=>w(this,"hass-more-info",{entityId:d.entity_id})}
>
${Z(a,m)}${n}
</button>`;return[L?.state==="on"&&t(L,S0,this.t("signal")),L?.state==="off"&&t(L,v1.no_signal,this.t("no_signal")),r&&t(r,u0,this.hass.formatEntityState(r),this.t("temperature")),M?.state==="off"&&!H&&t(M,R1,this.t("no_fault"))].flatMap(d=>d?[d]:[])}};e2.styles=[k,c`:host([embedded]) ha-card{padding:0;border:0;background:none;box-shadow:none}header{min-height:40px;margin:0 -8px -4px 0}.screen{display:flex;flex-direction:column;justify-content:space-between;gap:12px;min-height:128px;padding:14px;border-radius:12px;background:#2a2e35;color:#fff;transition:background-color .4s}.screen.on{background:radial-gradient(120% 160% at 100% 0,#fff3,transparent 60%),linear-gradient(70deg,#0b1440aa,transparent),color-mix(in srgb,var(--accent) 70%,#001a4d)}.screen.unavailable{background:repeating-linear-gradient(45deg,#2a2e35 0 8px,#363b44 8px 16px)}.big{font-size:26px;font-weight:500;line-height:34px}.showing .row{min-height:20px}.wrap{gap:6px}.chip{--icon: 16px;display:flex;align-items:center;gap:4px;min-height:28px;padding:0 10px 0 8px;border-radius:14px;background:#0004;font-size:13px;opacity:1;outline-color:#fff}`],p([v({reflect:!0})],e2.prototype,"embedded",2),p([s()],e2.prototype,"isInSettings",2),e2=p([g(_1)],e2)});function E5(e){return{name:e,label:e,selector:{boolean:{}},fallback:!0}}var y3,G2,O7=l(()=>{"use strict";O();$();E1();R();T();C1();y3={name:"name",label:"name",selector:{text:{}}};G2=class extends b{constructor(){super(...arguments);this.config={type:""};this.changed=C=>{C.stopPropagation();let{fields:H}=this,L=Object.entries(C.detail.value).filter(([M,r])=>{let t=H.find(i=>i.name===M)?.fallback;return r!==""&&JSON.stringify(r)!==JSON.stringify(t)});w(this,"config-changed",{config:Object.fromEntries(L)})}}setConfig(C){this.config=C}get fields(){let C=r=>({name:"entity",label:r,required:r==="display",selector:{entity:{include_entities:O1(this.hass,r)}}}),L={name:"columns",label:"columns",selector:{select:{multiple:!0,mode:"list",options:l2.map(r=>({value:r,label:this.t(r)}))}},fallback:l2};return{[_1]:[C("display"),y3,E5("show_remote"),E5("show_settings")],[f1]:[C("wall"),y3,E5("show_controls"),E5("show_settings")],[g1]:[y3,L]}[this.config.type.replace("custom:","")]??[]}render(){let{fields:C}=this,H=Object.fromEntries(C.map(L=>[L.name,L.fallback]));return o`<ha-form
.hass=${this.hass}
.data=${{type:"",...H,...this.config}}
.schema=${C}
.computeLabel=${({label:L})=>this.t(L)}
@value-changed=${this.changed}
></ha-form>`}};p([s()],G2.prototype,"config",2),G2=p([g(S5)],G2)});function H1(e){return[...e.tiles.flatMap(V=>V??[]),...e.others]}function M2(e,V){let C=Object.values(e.walls).filter(d=>d!==V&&d.name!==null),H=new Set(C.flatMap(H1)),L=V?H1(V):[],M=Object.entries(e.displays),r=({address:d})=>M.filter(([,a])=>a.address===d).length,t=[...M].sort(([,d],[,a])=>r(a)-r(d)),i=V?.name===null?[]:t.map(([d])=>d);return[...new Set([...L,...i])].filter(d=>e.displays[d]?.can_be_tile&&!H.has(d))}function y7(e,V){return Object.values(e.walls).map(H=>H.name?.toUpperCase()).includes(V.toUpperCase())}function D5(e,V,C){return e.callWS({type:`${h}/cancel_job`,entity_id:V,job:C.id})}function k7(e){return new Promise(V=>{let C=c3(e.connection,z2,H=>{C(),V(H)})})}var z2,x1=l(()=>{"use strict";T();V2();z2={command:"subscribe_site"}});function N5(e,V,C){return V?o`<nec-dialog .heading=${y(e,V)} @dismiss=${C}>
<nec-display-card .hass=${e} .embedded=${V}></nec-display-card>
</nec-dialog>`:A}var k3=l(()=>{"use strict";O();R();L2();O3()});function U1(e,V,C={}){return P(e,`${h}.${V}`,C,{responds:!0})}async function W5(e){return(await U1(e,"list_backups")).backups}var f2,g2=l(()=>{"use strict";T();f2=["place","panel","locks","link","address","slot_power"]});function b1(e,V){return e?j("good",R1,V):j("bad",J2,V)}function b3(e,V){return V.length?o`<table>
<thead>
<tr>
${e.map(C=>o`<th scope="col">${C}</th>`)}
</tr>
</thead>
<tbody>
${V.map(([C,...H])=>o`<tr>
<th scope="row">${C}</th>
${H.map(L=>o`<td>${L}</td>`)}
</tr>`)}
</tbody>
</table>`:A}function b7(e,V,C,H){let L=x.bind(null,e.language),M=`why_${z4.includes(H)?"bad_value":H}`,r=i=>L("left_alone",{why:i});if(a7(M))return r(L(M));if(f2.includes(H))return r(X(e,`selector.include.options.${H}`));if(H.startsWith("needs_"))return r(L("needs",{setting:D(e,H.slice(6))}));let t={name:y(e,V),field:D(e,C)};return X(e,`exceptions.${H}.message`,t)||r(H)}function Q4(e,V,{changed:C,failed:H,skipped:L}){let M=x.bind(null,e.language),r=Object.entries(H).map(([i,d])=>[D(e,i),M("not_taken",{wanted:I(e,i,d.wanted),found:I(e,i,d.found)})]),t=[M("restored_count",{count:C.length}),r.length?M("failed_count",{count:r.length}):""];return o`
${b1(!r.length,t.join(" "))}
${b3([M("setting"),M("result")],[...r,...C.map(i=>[D(e,i),M("restored")]),...Object.entries(L).map(([i,d])=>[D(e,i),b7(e,V,i,d)])])}
`}function Q2(e){return"refused"in e?Object.values(e.refused).includes("cancelled"):"error"in e&&e.reason==="cancelled"}function w3(e,V,C){if(Q2(C))return;if("error"in C)return C.error;let[H]="refused"in C?Object.entries(C.refused):[];if(H)return b7(e,V,...H);let L="failed"in C?Object.keys(C.failed).length:0;return L?x(e.language,"failed_count",{count:L}):void 0}function I5(e,V,C){let H=x.bind(null,e.language);if(Q2(C))return j("",J3,H("cancelled"));if("error"in C)return C.reason==="backup_exists"?j("differs",p1,H("exists")):b1(!1,C.error);if("saved_as"in C)return Q4(e,V,C);if("name"in C)return b1(!0,H("saved",{name:C.name}));let L=w3(e,V,C);return L?b1(!1,L):C.kept.length?j("kept",H5,H("kept")):b1(!0,H(C.changed.length?"changed":"unchanged"))}var z4,O2=l(()=>{"use strict";F();O();R();q();k1();_();U();g2();z4=["wrong_choice","setting_out_of_range","invalid_setting"]});function T3({rows:e},V){return f2.filter(C=>V.some(H=>e?.[H]?.owner===C))}function T7(e,{differences:V,rows:C},H,L){let M=x.bind(null,e.language),r=Object.keys(V);if(!r.length)return b1(!0,M("no_differences"));let t=r.filter(a=>(V[a]?.other!==null||j4.test(a))&&C?.[a]?.owner!=="display"),i=(a,n,m=a)=>{if(!L)return a;let{ticked:u,tick:S}=L,B=n.filter(d1=>t.includes(d1)),L1=u.filter(d1=>!B.includes(d1)),Y=u.length-L1.length;return o`<label class="row">
<input
type="checkbox"
aria-label=${m}
.checked=${K(Y>0&&Y===B.length)}
.indeterminate=${K(Y>0&&Y<B.length)}
?disabled=${!B.length}
@change=${()=>S(Y?L1:[...L1,...B])}
/>${a}
</label>`},d=r.filter(a=>w7.test(a));return b3([i(M("setting"),r,M("tick_all")),M("now"),H],Object.entries(V).map(([a,n])=>[i(D(e,a),w7.test(a)?d:[a]),I(e,a,n.display,C?.[a]),I(e,a,n.other,C?.[a])]))}var w7,j4,B7=l(()=>{"use strict";O();C2();k1();U();g2();O2();w7=/^schedule_\d+$/,j4=/^(schedule|holiday)_\d+$/});function U5(e,{percent:V}){return o`<progress
max="100"
value=${V??0}
aria-label=${e}
></progress>`}function G5(e,{percent:V,seconds:C}){let H=x.bind(null,e.language);if(V===null)return H("queued");let L=A1(e,Math.floor(V),"%");if(C===null)return L;let M=C>90?H("minutes_left",{count:Math.ceil(C/60)}):H("seconds_left",{count:5*Math.max(1,Math.ceil(C/5))});return`${L} · ${M}`}var B3=l(()=>{"use strict";O();q();U()});var K4,V1,P3=l(()=>{"use strict";F();O();$();R();q();T();L2();C1();_();J();O2();B3();K4=3,V1=class extends b{constructor(){super(...arguments);this.ids=[];this.close=()=>w(this,"dismissed")}follow(C,H){let{run:L,hass:M}=this;L&&(L.begin(C,this.site),this.requestUpdate(),H.catch(async r=>({error:await b5(M,r),reason:Z2(r)})).then(r=>{L.outcomes.set(C,r),this.requestUpdate(),!this.isConnected&&!L.isRunning&&L.kind!=="compare"&&this.tellUnseen(L)}))}tellUnseen({outcomes:C}){let H=[...C].flatMap(([t,i])=>{let d=i&&w3(this.hass,t,i),a=y(this.hass,t);return d?[d.includes(a)?d:`${a}: ${d}`]:[]}),L=[...C.values()].filter(t=>t&&!Q2(t)),M=L.length?this.t("done_count",{done:L.length-H.length,count:C.size}):this.t("cancelled"),r=[this.heading,M,...new Set(H.slice(0,K4))];h5(r.join(" · "),{stays:H.length>0})}cancel(C,H){for(let L of H)C.unwanted.add(L);this.requestUpdate()}willUpdate(){this.run?.update(this.hass,this.site)}render(){let[C=this.wall]=this.ids.length===1?this.ids:[],H=C?y(this.hass,C):this.t("display_count",{count:this.ids.length});return o`<nec-dialog .heading="${this.heading} · ${H}" @dismiss=${this.close}>
${this.run?this.renderRun(this.run):this.renderForm()}${this.renderError()}
</nec-dialog>`}renderRun(C){let{outcomes:H,running:L,isRunning:M}=C,r=H.size,t=r>1,i=[...H.values()].filter(a=>a&&!Q2(a)),d=this.t("done_count",{done:i.length,count:r});return o`
<div class=${t?"overall":"unseen"}>
<p role="status">${d}</p>
${t&&M?this.renderProgress(this.t("overall"),C.overall):A}
</div>
${[...H].map(([a,n])=>{let m=y(this.hass,a),u=C.progress.get(a)??{percent:null,seconds:null},S=C.unwanted.has(a);return o`<section class="stack">
${this.ids.length>1?o`<h3>${m}</h3>`:A}
${n?this.renderOutcome(a,n):o`<div class="row">
${this.renderProgress(m,u,S)}
${t?Q(F1,this.t("cancel_for",{name:m}),()=>this.cancel(C,[a])):A}
</div>`}
</section>`})}
${M&&C.kind!=="compare"?o`<p class="faint">${this.t("goes_on")}</p>`:A}
<div class="row wrap end">
${M?W(this.t(t?"cancel_all":"cancel"),()=>this.cancel(C,L),"quiet"):A}
${this.renderNext(C)} ${W(this.t("close"),this.close,"main")}
</div>
`}renderProgress(C,H,L=!1){return o`<div class="grow faint">
${U5(C,H)}
${L?this.t("cancelling"):G5(this.hass,H)}
</div>`}};V1.styles=[k,T5,c`:host{--width: 560px;display:contents}h3{margin:0;font-size:14px;font-weight:500}section.stack{gap:4px}table{overflow-wrap:anywhere}th:first-child{width:40%}td{min-width:64px}progress{display:block;margin:4px 0}.overall{padding-bottom:12px;border-bottom:1px solid var(--line)}`],p([v({attribute:!1})],V1.prototype,"site",2),p([v({attribute:!1})],V1.prototype,"ids",2),p([v()],V1.prototype,"wall",2),p([s()],V1.prototype,"run",2)});var q4,r2,R3=l(()=>{"use strict";x1();q4=5,r2=class{constructor(V,C=""){this.kind=V;this.other=C;this.outcomes=new Map;this.progress=new Map;this.unwanted=new Set;this.ignored=new Set;this.startedAt=0}get running(){return[...this.outcomes].filter(([,V])=>!V).map(([V])=>V)}get isRunning(){return this.running.length>0}begin(V,{jobs:C}){this.isRunning||(this.startedAt=Date.now());for(let H of[V,this.other].flatMap(L=>C[L]??[]))this.ignored.add(H.id);this.outcomes.set(V,void 0),this.progress.delete(V),this.unwanted.delete(V)}update(V,{jobs:C}){let{running:H,other:L}=this,M=t=>(C[t]??[]).filter(i=>i.kind===this.kind&&i.user_id===V.user?.id&&!this.ignored.has(i.id));for(let t of H)this.note(t,M(t)[0],M(L)[0]);let r=H.filter(t=>this.unwanted.has(t));r.length&&r.length===H.length&&r.push(L);for(let t of r)for(let i of M(t))this.ignored.add(i.id),D5(V,t,i).catch(()=>this.ignored.delete(i.id))}note(V,C,H){let L=C??H;if(L?.percent==null)return;let M=this.other?(C?50:0)+L.percent/2:L.percent,r=Math.max(M,this.progress.get(V)?.percent??0);this.progress.set(V,{percent:r,seconds:C?C.seconds_left:this.estimate(r)})}estimate(V){return V<q4?null:(Date.now()-this.startedAt)/1e3*(100-V)/V}get overall(){let V=this.running.map(r=>this.progress.get(r)),C=V.reduce((r,t)=>r+100-(t?.percent??0),0),H=[...this.outcomes.values()].filter(r=>!(r&&"error"in r)),L=100-C/H.length,M=Math.max(...V.map(r=>r?.seconds??1/0));return{percent:L,seconds:Number.isFinite(M)?M:this.estimate(L)}}}});function z5(e,{display:V,model:C,serial:H}){return V?y(e,V):`${C??""} ${H??""}`}function J4(e,V,C){let{id:H,name:L,created:M}=V,r=z5(e,V),t=L.includes(W1(e,new Date(M)).slice(0,10)),i=[L,!t&&u2(e,M),!C&&r];return{id:H,words:i.filter(Boolean).join(" · "),backupFor:()=>V}}function F3(e,V,C,H){let L=new Map(C.map(i=>[i,H.filter(d=>d.display===i)])),M=i=>L.get(i)??[],r={id:"last",words:x(e.language,"last_backup"),backupFor:i=>M(i).find(({kind:d,created:a})=>["manual","automatic"].includes(d)&&a===V.displays[i]?.last_backup)},t=[...new Set(C.flatMap(M).map(i=>i.name))].map(i=>({id:`name ${i}`,words:i,backupFor:d=>M(d).find(a=>a.name===i)}));return[r,...t].filter(i=>C.some(d=>i.backupFor?.(d)))}function P7(e,V,C,H,L){let[M]=C.length===1?C:[],r=Object.entries(L?V.displays:{}).filter(([a,n])=>n.has_backups&&a!==M).map(([a])=>({id:a,words:y(e,a)})),t=a=>H.filter(n=>n.display===M===a).map(n=>J4(e,n,a)),i=F3(e,V,C,H).filter(a=>C.every(n=>a.backupFor?.(n)));return[["own_backups",M?t(!0):i],["displays",r],[M?"other_backups":"one_for_all",t(!1)]].filter(([,a])=>a.length)}var $3=l(()=>{"use strict";R();q();U()});var Y4,w1,_3=l(()=>{"use strict";F();O();$();R();q();T();U2();_();g2();B7();P3();O2();R3();$3();Y4=["place","panel"],w1=class extends V1{constructor(){super(...arguments);this.sent=new Map;this.ticked=new Map;this.openedAt=new Date}get heading(){return this.t(this.kind)}get kind(){return this.nextJob??this.job}firstUpdated(){this.ask("list",!0,async()=>{for(let C of["services","exceptions"])await this.hass.loadBackendTranslation(C,h);this.backups=await W5(this.hass)})}get groups(){let{hass:C,site:H,ids:L,backups:M=[]}=this;if(!this.wall)return P7(C,H,L,M,this.kind==="compare");let r=F3(C,H,L,M);return r.length?[["own_backups",r]]:[]}choose(C){let{value:H}=C.target;this.source=this.groups.flatMap(([,L])=>L).find(({id:L})=>L===H)}async outcomeOf(C,H){let{hass:L,kind:M}=this,r={error:this.t("dead")};if(L.states[C]?.state==="unavailable")return r;let{[C]:t=r}=await U1(L,`${M}_settings`,{entity_id:C,...H});return"differences"in t&&Object.keys(t.differences).length&&(t.rows=await P5(L,C).catch(()=>{})),t}send(C,H){this.sent.set(C,H),this.follow(C,this.outcomeOf(C,H))}sendAgain(C,H){this.send(C,{...this.sent.get(C),...H})}start(C,H){C.preventDefault();let L=new FormData(C.target);this.source=H,this.run=new r2(this.kind,H?.backupFor?void 0:H?.id);for(let M of this.ids.filter(r=>r!==H?.id)){let r=H?.backupFor?.(M)?.id,t={back_up:{name:L.get("name"),replace:!1},compare:r?{name:r}:{display:H?.id},restore:{name:r,include:L.getAll("include"),confirm:!0}}[this.kind];r||!H?.backupFor?this.send(M,t):this.follow(M,Promise.resolve({error:this.t("no_such_backup")}))}}restoreTicked(){let C=this.run?.outcomes;[this.nextJob,this.run]=["restore",new r2("restore")];for(let[H,L]of this.ticked){if(!L.length)continue;let M=T3(C?.get(H),L);this.sendAgain(H,{only:L,include:M,confirm:!0})}}renderForm(){let{kind:C,backups:H}=this;if(!H)return this.error?A:o`<p class="empty">${f(this.t("reading"))}</p>`;let L=C==="back_up"?[]:this.groups;if(C!=="back_up"&&!L.length)return o`<p>${this.t("no_backups")}</p>`;let M=this.source??this.likeliest(L),r=L.some(([t,i])=>C==="restore"&&t==="one_for_all"&&i.some(({id:d})=>d===M?.id));return o`<form
class="stack"
@submit=${t=>this.start(t,M)}
>
<p>${this.t(`${C}_hint`)}</p>
<label class="field">
<span class="faint">${this.t(`${C}_field`)}</span>
${C==="back_up"?this.renderName():this.renderSources(L,M)}
</label>
${r?o`<p class="differs" role="status">${this.t("copy_warning")}</p>`:A}
${C==="restore"?this.renderCategories():A}
<div class="row end">
${W(this.t("cancel"),this.close,"quiet")}
<button class="pill main">${this.t(C)}</button>
</div>
</form>`}renderName(){let C=W1(this.hass,this.openedAt);return o`<input
type="text"
name="name"
required
pattern=".*\\S.*"
maxlength="100"
.defaultValue=${C}
/>`}likeliest(C){let H=this.kind==="compare"?C.flatMap(([,L])=>L):[];return H.find(({id:L})=>L===this.ids[0])??H[0]}renderSources(C,H){return o`<select required @change=${L=>this.choose(L)}>
<option value="" hidden ?selected=${!H}>—</option>
${C.map(([L,M])=>o`<optgroup label=${this.t(L)}>
${M.map(({id:r,words:t})=>o`<option value=${r} ?selected=${r===H?.id}>${t}</option>`)}
</optgroup>`)}
</select>`}renderCategories(){return o`<details>
<summary>${this.t("also_restore")}</summary>
<p class="faint">${this.t("also_restore_hint")}</p>
${f2.map(C=>o`<label class="row">
<input type="checkbox" name="include" value=${C} />
${X(this.hass,`selector.include.options.${C}`)}
</label>`)}
</details>`}renderOutcome(C,H){if("differences"in H)return this.renderComparison(C,H);let[L]="saved_as"in H?H.saved_as:[],M=()=>this.sendAgain(C,{name:L,only:void 0}),r=this.kind==="restore"&&"error"in H&&H.reason==="cancelled";return o`${I5(this.hass,C,H)}
${r?o`<p class="faint">${this.t("cut_short")}</p>`:A}
${L?o`<div class="row">
<span class="grow faint">${this.t("undo_copy",{name:L})}</span>
${W(this.t("undo"),M)}
</div>`:A}`}renderComparison(C,H){let{hass:L,source:M}=this,r=M?.backupFor?.(C),t=this.ticked.get(C)??[],i=m=>{this.ticked.set(C,m),this.requestUpdate()},d=r?.serial===G(L,C)?.device?.serial_number,a=T3(H,t).filter(m=>!(d&&Y4.includes(m))).map(m=>X(L,`selector.include.options.${m}`)).join(", "),n=r&&H.rows&&this.isAdmin?{ticked:t,tick:i}:void 0;return o`${T7(L,H,r?.name??M?.words??"",n)}
<div role="status">
${a?j("differs",p1,this.t("include_warning",{kinds:a})):A}
</div>`}renderNext({outcomes:C,isRunning:H}){let L=[...C],M=L.filter(([,i])=>i&&"error"in i&&i.reason==="backup_exists");if(M.length)return W(this.t("replace"),()=>{for(let[i]of M)this.sendAgain(i,{replace:!0})});if(!L.some(([,i])=>i&&"differences"in i&&Object.keys(i.differences).length)||!this.source?.backupFor||!this.isAdmin||H)return A;let t=[...this.ticked.values()].flat().length;return t?W(this.t("restore_ticked",{count:t}),()=>this.restoreTicked()):W(`${this.t("restore")}…`,()=>[this.nextJob,this.run]=["restore",void 0])}};w1.styles=[...V1.styles,c`summary,details label{padding:6px 0;cursor:pointer}th label{cursor:pointer}th:has(input){padding-inline-start:0}`],p([v()],w1.prototype,"job",2),p([s()],w1.prototype,"backups",2),p([s()],w1.prototype,"nextJob",2),p([s()],w1.prototype,"source",2),w1=p([g("nec-backup-dialog")],w1)});function Q5(e,V,C){let H=document.createElement("a");H.href=URL.createObjectURL(new Blob(C,{type:`${V};charset=utf-8`})),H.download=e,H.click(),setTimeout(()=>URL.revokeObjectURL(H.href),6e4)}var E3=l(()=>{"use strict"});function H9(e,V){let C;try{C=JSON.parse(e).name}catch{}return(typeof C=="string"&&C.trim()?C:V.name.replace(/(.)\.\w+$/,"$1")).trim().slice(0,C9)}var X4,C9,o1,R7=l(()=>{"use strict";F();O();$();B5();R();E3();q();T();L2();C1();_();N2();J();g2();O2();$3();X4=1e6,C9=100;o1=class extends b{constructor(){super(...arguments);this.ids=[];this.display="";this.takeFile=C=>{let H=C.target,L=H.files?.[0];L&&this.act(async()=>{if(L.size>X4)throw new Error(this.t("too_large"));let M=await L.text();await this.upload({display:this.display,name:H9(M,L),settings:M},!1)}).then(()=>H.value="")}}willUpdate(){this.hasUpdated||(this.ids.length===1&&(this.display=this.ids.join()),this.act())}act(C){return this.toDelete=this.toReplace=this.uploaded=void 0,this.ask("list",!0,async()=>{try{await C?.()}finally{this.backups=await W5(this.hass)}})}async download(C){let H=await U1(this.hass,"get_backup",{name:C.id}),L=`${z5(this.hass,C)} ${C.name}`.replace(/[\\/:*?"<>|]/g,"-");Q5(`${L}.json`,"application/json",[JSON.stringify(H,null,2)])}async upload(C,H){try{await U1(this.hass,"import_backup",{...C,replace:H}),this.uploaded=C.name}catch(L){if(Z2(L)!=="backup_exists")throw L;this.toReplace=C}}render(){let{hass:C,display:H,toReplace:L,uploaded:M}=this,r=()=>w(this,"dismissed"),t=Object.entries(this.site.displays).filter(([,i])=>i.has_backups).map(([i])=>[i,y(C,i)]).sort(([,i],[,d])=>i.localeCompare(d,C.language,{numeric:!0}));return o`<nec-dialog .heading=${this.t("backups")} @dismiss=${r}>
<div class="row">
${I1({label:this.t("display"),options:[["",this.t("overall")],...t],value:H,choose:i=>this.display=i})}
${this.isAdmin?this.renderUpload():A}
</div>
${this.isAdmin&&!H?o`<p class="faint">${this.t("upload_hint")}</p>`:A}
${this.renderError()}
${M?o`<div role="status">${b1(!0,this.t("saved",{name:M}))}</div>`:A}
${L?this.renderQuestion(`${L.name}: ${this.t("exists")}`,"replace",()=>this.upload(L,!0)):A}
${this.renderList()}
</nec-dialog>`}renderUpload(){return o`<button
class="pill"
?disabled=${!this.display}
@click=${()=>this.renderRoot.querySelector("input")?.click()}
>
${Z(Z0)}${this.t("upload")}
</button>
<input
type="file"
hidden
accept=".json,.yaml,.yml,.txt"
@change=${this.takeFile}
/>`}renderQuestion(C,H,L){return o`<div class="stack question" role="alert">
${j("differs",p1,C)}
<div class="row end">
${W(this.t("cancel"),()=>this.toDelete=this.toReplace=void 0,"quiet")}
${W(this.t(H),()=>this.act(L),"main")}
</div>
</div>`}renderList(){let C=this.backups?.filter(H=>!this.display||H.display===this.display);return C?C.length?o`<ul>
${H2(C,H=>H.id,H=>this.renderBackup(H))}
</ul>`:o`<p class="empty">${this.t("no_backups")}</p>`:this.error?A:o`<p class="empty">${f(this.t("reading"))}</p>`}renderBackup(C){let{hass:H}=this,{id:L,name:M,kind:r,created:t}=C,i=[!this.display&&z5(H,C),u2(H,t),r!=="manual"&&this.t(`kind_${r}`)],d=()=>P(H,`${h}.delete_backup`,{name:L});return o`<li>
<div class="row">
<div class="grow">
<p>${M}</p>
<p class="faint">${i.filter(Boolean).join(" · ")}</p>
</div>
${Q(e5,this.t("download",{name:M}),()=>this.act(()=>this.download(C)))}
${this.isAdmin?Q(e0,this.t("delete_named",{name:M}),()=>this.toDelete=C):A}
</div>
${this.toDelete?.id===L?this.renderQuestion(this.t("delete_warning"),"delete",d):A}
</li>`}};o1.styles=[k,c`:host{--width: 560px;display:contents}select{flex:1;width:0}ul{margin:0;padding:0;list-style:none}li{padding:8px 0}li+li{border-top:1px solid var(--line)}li .row{gap:2px}.question{gap:6px;padding-top:6px}`],p([v({attribute:!1})],o1.prototype,"site",2),p([v({attribute:!1})],o1.prototype,"ids",2),p([s()],o1.prototype,"backups",2),p([s()],o1.prototype,"display",2),p([s()],o1.prototype,"toDelete",2),p([s()],o1.prototype,"toReplace",2),p([s()],o1.prototype,"uploaded",2),o1=p([g("nec-backup-list")],o1)});var T1,F7=l(()=>{"use strict";F();O();$();c5();C2();R();T();k1();U2();V2();f3();_();S3();g2();P3();O2();R3();T1=class extends V1{constructor(){super(...arguments);this.query="";this.key="";this.value=null;this.inWords="";this.feed=new t1(this,()=>{let{sample:C,key:H}=this;return C&&!this.run?{command:"subscribe_settings",entity_id:C,keys:[H]}:void 0});this.find=C=>{this.query=C;let H=I2(this.hass,this.offered,C).map(L=>L.key);H.includes(this.key)||this.choose(H.length===1?H.join():"")}}get heading(){return this.run?this.inWords:this.t("change_setting")}get sample(){let C=[...this.samples??[]].filter(([,H])=>H[this.key]);return(C.find(([,H])=>H[this.key]?.found)??C[0])?.[0]}firstUpdated(){let{hass:C}=this,H=this.ids.flatMap(M=>G(C,M)??[]).filter(z);H.sort((M,r)=>Number(E(M))-Number(E(r)));let L=new Map(H.map(({device:M,id:r})=>[M?.model,r]));this.ask("list",!0,async()=>{await C.loadBackendTranslation("exceptions",h);let M=[...L.values()].map(async r=>[r,await P5(C,r)]);this.samples=new Map(await Promise.all(M))})}updated(){let{sample:C,key:H,feed:L}=this,M=this.samples?.get(C??"");!M||L.isStale||L.value?.[H]||(M[H]=null,this.requestUpdate())}get offered(){let C=[...this.samples?.values()??[]].flatMap(W2);return[...new Map(C.map(H=>[H.key,H])).values()].filter(H=>H.owner!=="display"&&(this.isAdmin||!R5(H)))}choose(C){C!==this.key&&([this.key,this.value]=[C,null])}start(C,H){C.preventDefault();let{hass:L,ids:M,key:r}=this,t=this.value??H?.value??null;if(!H||t===null)return;this.inWords=`${D(L,r)}: ${I(L,r,t,H)}`,this.run=new r2("change");let i=U1(L,"set_settings",{entity_id:M,settings:{[r]:t},confirm:H.guarded});for(let d of M)this.follow(d,i.then(a=>a[d]??{error:this.t("dead")}))}renderForm(){if(!this.samples)return this.error?A:o`<p class="empty">${f(this.t("reading"))}</p>`;if(!this.samples.size)return o`<p>${this.t("dead")}</p>`;let{key:C,feed:H}=this,L=this.sample&&!H.isStale?H.value?.[C]:void 0,M=L?{...L,key:C}:void 0;return o`
${F5(this.t("search"),this.query,this.find)} ${this.renderList()}
<form class="stack" @submit=${r=>this.start(r,M)}>
${C?p2(C,this.renderValue(M)):A}
<div class="row end">
${W(this.t("cancel"),this.close,"quiet")}
<button class="pill main" ?disabled=${!M?.found}>
${this.t("change")}
</button>
</div>
</form>
`}renderList(){let{hass:C}=this,H=I2(C,this.offered,this.query),L=H.some(({key:r})=>r===this.key),M=({key:r})=>o`<option value=${r} .selected=${K(r===this.key)}>
${D(C,r)}
</option>`;return o`<select
aria-label=${this.t("setting")}
@change=${r=>this.choose(r.target.value)}
>
<option value="" hidden .selected=${K(!L)}>
${H.length?this.t("choose_setting",{count:H.length}):this.t("no_matches")}
</option>
${[...new Set(H.map(r=>r.topic))].map(r=>o`<optgroup label=${this.t(`topic_${r}`)}>
${H.filter(t=>t.topic===r).map(M)}
</optgroup>`)}
</select>`}renderValue(C){let{hass:H,sample:L}=this;if(!L)return o`<p role="status">${this.t("none_has_it")}</p>`;if(!C?.found)return!C||C.reading?o`<p class="empty">${f(this.t("reading"))}</p>`:o`<p role="status">${this.t("unasked")}</p>`;let M=this.ids.length>1?this.t("display_count",{count:this.ids.length}):y(H,L),r={name:y(H,L),value:I(H,C.key,C.value,C)};return o`
${$5(H,{...C,available:!0,reading:!1,pending:!1},{value:this.value??C.value,isWaiting:!1,isInForm:!0,change:t=>this.value=t})}
${C.value===null?A:o`<p class="faint">${this.t("now_on",r)}</p>`}
${C.guarded?j("differs",p1,this.t("guarded_warning",{name:M})):A}
`}renderOutcome(C,H){return I5(this.hass,C,H)}renderNext({isRunning:C}){return C?A:W(this.t("back"),()=>this.run=void 0)}};T1.styles=[...V1.styles,_5],p([s()],T1.prototype,"samples",2),p([s()],T1.prototype,"query",2),p([s()],T1.prototype,"key",2),p([s()],T1.prototype,"value",2),T1=p([g("nec-change-dialog")],T1)});function y2(e){return e?{text:e,order:e,exported:e}:void 0}function L9(e,{hours:V}){let C=s2(V),H=V9[V?.attributes.unit_of_measurement??""];if(C===void 0||!H)return;let L=Math.round(C*H);return{text:x2(e,L),order:L,exported:L}}function e9(e,V){let C=N1(V);if(!C)return;let{state:H,celsius:L}=C,M=y5(L,e.config.unit_system.temperature);return{text:e.formatEntityState(H),order:L,exported:Number(M.toFixed(1))}}function M9(e,V){if(!V)return;let C={verbatim:W1(e,new Date(V))};return{text:u2(e,V),order:Date.parse(V),exported:C}}function $7(e,V,C){let H=v2(e,V),L=V.problem?.state==="off",M=H[0]?.kind??(L?"good":"unknown"),r=H.map(t=>t.text).join(", ")||(L?x(e.language,"no_fault"):s1(e,V));return{id:V.id,facts:C,health:M,values:{name:y2(V.name),area:y2(V.area),model:y2(V.device?.model),serial:y2(V.device?.serial_number),firmware:y2(V.device?.sw_version),address:y2(`${C.address} ID ${C.monitor_id}`),hours:L9(e,V),temperature:e9(e,V),health:{text:r,order:[...O5,"unknown","good"].indexOf(M),exported:r},last_backup:M9(e,C.last_backup)}}}function _7(e,V,C,H){let L=new Intl.Collator(H,{numeric:!0}),M=(r,t,i,d)=>{let[a,n]=[r.values[i]?.order,t.values[i]?.order];return a===void 0||n===void 0?+(a===void 0)-+(n===void 0):d*(typeof a=="number"?a-Number(n):L.compare(a,String(n)))};return[...e].sort((r,t)=>M(r,t,V,C)||M(r,t,"name",1))}var V9,E7=l(()=>{"use strict";R();q();X1();U();V9={w:168,d:24,h:1,min:1/60,s:1/3600,ms:1/36e5,μs:1/36e8}});function i9(e){let V=e.match(/\p{L}+/gu)??[];return/^[^\p{L}\p{N}]/u.test(e)||V.every(C=>t9.test(C))}function o9(e){if(e===void 0||e==="")return"";if(typeof e!="string")return typeof e=="number"?String(e):e.verbatim;let V=e.replace(/([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g,"$1'");return`"${i9(V)?"'":""}${V.replaceAll('"','""')}"`}function D7(e,V){let C=V.map(H=>`${H.map(o9).join(",")}\r
`);Q5(e,"text/csv",["\uFEFF",...C])}var r9,t9,N7=l(()=>{"use strict";E3();r9="jan(uary?)?|feb(ruary?)?|m[aä]r(ch|z)?|mrz|apr(il)?|ma[iy]|ju[ln][eiy]?|aug(ust)?|sep(t|tember)?|o[ck]t(ober)?|nov(ember)?|de[cz](ember)?",t9=new RegExp(`^(${r9}|[ap]m?|e|t|true|false|wahr|falsch|[年月日時分])$`,"iu")});var a9,W7,I7=l(()=>{m1();A2();a9={},W7=l1(class extends M1{constructor(){super(...arguments),this.ot=a9}render(e,V){return V()}update(e,[V,C]){if(Array.isArray(V)){if(Array.isArray(this.ot)&&this.ot.length===V.length&&V.every((H,L)=>H===this.ot[L]))return N}else if(this.ot===V)return N;return this.ot=Array.isArray(V)?Array.from(V):V,this.render(V,C)}})});var U7=l(()=>{I7()});var A9,u1,G7=l(()=>{"use strict";F();O();$();U7();C2();B5();T();x1();C1();_();J();B3();A9={...v1,good:R1,unknown:H0},u1=class extends b{constructor(){super(...arguments);this.rows=[];this.columns=[];this.ticked=new Set;this.jobs={};this.sortedTo=new Map}willUpdate(C){C.has("order")&&(this.sortedTo=new Map(this.rows.map(({id:H},L)=>[H,L])))}toggle(C){let H=new Set(this.ticked);H.delete(C)||H.add(C),w(this,"tick",H)}render(){let{ticked:C,columns:H}=this,L=this.rows.map(i=>i.id),M=L.length>1,r=L.filter(i=>C.has(i)).length,t=o`<input
type="checkbox"
aria-label=${this.t("tick_all")}
.checked=${K(r===L.length)}
.indeterminate=${K(r>0&&r<L.length)}
@change=${()=>w(this,"tick",new Set(r?[]:L))}
/>`;return o`<div class="scroll">
<table aria-label=${this.t("displays")}>
<thead>
<tr>
${this.renderHeading("name",M?t:A)}
${H.map(i=>this.renderHeading(i))}
</tr>
</thead>
<tbody>
${H2(this.rows,i=>this.sortedTo.get(i.id)??i.id,i=>W7([i,C.has(i.id),JSON.stringify(this.jobs[i.id]),M,H.join()],()=>this.renderRow(i,M)))}
</tbody>
</table>
</div>
${this.renderError()}`}renderHeading(C,H){let L=this.order.by===C?this.order.sign:0;return o`<th
scope="col"
class=${C}
aria-sort=${["descending","none","ascending"][L+1]}
>
<div class="row">
${H}
<button
@click=${()=>w(this,"sort",{by:C,sign:L>0?-1:1})}
>
${this.t(C)}${Z(j3)}
</button>
</div>
</th>`}renderRow(C,H){let L=C.values.name?.text??C.id,M=o`<span class=${C.health}
>${Z(A9[C.health])}</span
>`,r=t=>{let i=C.values[t]?.text??"—";return t==="health"?o`${M} ${i}`:i};return o`<tr>
<th scope="row" class="name">
<div class="cell">
<div class="row">
${H?o`<input
type="checkbox"
aria-label=${this.t("tick",{name:L})}
.checked=${K(this.ticked.has(C.id))}
@change=${()=>this.toggle(C.id)}
/>`:A}
<button class="clip" @click=${()=>w(this,"open-display",C.id)}>
${L}
</button>
<span class="narrow"
>${["good","unknown"].includes(C.health)?A:M}</span
>
</div>
${this.jobs[C.id]?.map(t=>this.renderJob(C.id,L,t))}
</div>
</th>
${this.columns.map(t=>o`<td class=${t}>${r(t)}</td>`)}
</tr>`}renderJob(C,H,L){let{hass:M}=this,r=this.t(L.kind),t={percent:L.percent,seconds:L.seconds_left},i=()=>this.ask(L.id,!0,()=>D5(M,C,L));return o`<div class="row job">
<div class="grow faint">
${r} · ${G5(M,t)}
${U5(`${r} · ${H}`,t)}
</div>
${this.isAdmin||L.user_id===M.user?.id?Q(F1,this.t("cancel_for",{name:H}),i):A}
</div>`}};u1.styles=[k,T5,c`
.scroll {
max-height: calc(100vh - 170px);
min-height: 80px;
margin: 0 -16px;
overflow: auto;
}
table {
--icon: 18px;
font-variant-numeric: tabular-nums;
white-space: nowrap;
}
:is(th, td) {
height: 42px;
padding: 0 8px;
}
tr > :last-child {
padding-right: 16px;
}
thead,
th.name {
position: sticky;
background: var(--ha-card-background, var(--paper));
}
thead {
top: 0;
z-index: 1;
}
th.name {
left: 0;
padding-left: 13px;
font-weight: 500;
}
th button {
min-height: 32px;
max-width: 40cqw;
}
thead .icon {
--icon: 14px;
margin: 0 -12px 0 2px;
visibility: hidden;
}
[aria-sort$="ending"] .icon {
visibility: visible;
}
[aria-sort="descending"] .icon {
rotate: 180deg;
}
:is(.hours, .temperature),
:is(.hours, .temperature) .row {
justify-content: flex-end;
text-align: end;
}
.health {
padding-left: 20px;
}
.unknown {
color: var(--faint);
}
.job {
gap: 0;
min-width: 220px;
font-weight: 400;
}
.job progress {
display: block;
height: 4px;
}
@container (min-width: 900px) {
.cell {
display: flex;
justify-content: space-between;
gap: 16px;
}
.narrow {
display: none;
}
}
`],p([v({attribute:!1})],u1.prototype,"rows",2),p([v({attribute:!1})],u1.prototype,"columns",2),p([v({attribute:!1})],u1.prototype,"order",2),p([v({attribute:!1})],u1.prototype,"ticked",2),p([v({attribute:!1})],u1.prototype,"jobs",2),u1=p([g("nec-site-table")],u1)});var n9,d9,B1,z7=l(()=>{"use strict";F();O();$();E1();R();q();T();x1();V2();k3();w5();_();J();_3();R7();F7();E7();N7();G7();n9=4,d9={change_setting:i2,backups:r0,back_up:L5,compare:V5,restore:X2},B1=class extends y1{constructor(){super(...arguments);this.order={by:"name",sign:1};this.ticked=new Set;this.site=new t1(this,()=>z2);this.made=new Map}static getStubConfig(){return{}}getGridOptions(){return{columns:"full",min_columns:12}}watched(){return Object.keys(this.site.value?.displays??{}).flatMap(H=>Y1(this.hass,H))}rowsOf(C){let{hass:H,made:L}=this,{entities:M,devices:r,areas:t,locale:i,localize:d,config:a,formatEntityState:n}=H,m=[M,r,t,i,d,a,n];this.made=new Map;for(let[S,B]of Object.entries(C.displays)){let L1=[...m,JSON.stringify(B),...Y1(H,S)],Y=L.get(S),d1=Y&&f5(Y.from,L1)?void 0:G(H,S),z3=d1?{from:L1,row:$7(H,d1,B)}:Y;z3&&this.made.set(S,z3)}let u=[...this.made.values()].map(S=>S.row);return _7(u,this.order.by,this.order.sign,H.language)}export(C){let H=["name",...l2],L=this.hass.config.unit_system.temperature,M=W1(this.hass,new Date).slice(0,10);D7(`displays-${M}.csv`,[H.map(r=>this.t(r)+(r==="temperature"?` (${L})`:"")),...C.map(r=>H.map(t=>r.values[t]?.exported))])}render(){let{hass:C}=this,H=this.site.value;if(!H)return o`<ha-card
><div class="empty">${f(this.t("reading"))}</div></ha-card
>`;let L=this.rowsOf(H);if(!L.length)return this.renderEmpty(t5,this.t("no_displays"));let M=l2.filter(r=>this.config.columns?.includes(r)??!0);return o`
<ha-card>
${this.renderHeader(L)}
<nec-site-table
.hass=${C}
.rows=${this.isSample?L.slice(0,n9):L}
.columns=${M}
.order=${this.order}
.ticked=${this.ticked}
.jobs=${H.jobs}
@sort=${({detail:r})=>this.order=r}
@tick=${({detail:r})=>this.ticked=r}
@open-display=${({detail:r})=>this.openDisplay=r}
></nec-site-table>
</ha-card>
${N5(C,this.openDisplay,()=>this.openDisplay=void 0)}
${this.renderTask(H)}
`}renderTask(C){if(!this.task)return A;let{hass:H,task:{kind:L,ids:M}}=this,r=()=>this.task=void 0;return L==="backups"?o`<nec-backup-list
.hass=${H}
.site=${C}
.ids=${M}
@dismissed=${r}
></nec-backup-list>`:L==="change_setting"?o`<nec-change-dialog
.hass=${H}
.site=${C}
.ids=${M}
@dismissed=${r}
></nec-change-dialog>`:o`<nec-backup-dialog
.hass=${H}
.site=${C}
.job=${L}
.ids=${M}
@dismissed=${r}
></nec-backup-dialog>`}get isSample(){return this.parentElement?.classList.contains("preview")??!1}renderHeader(C){let H=n=>n.map(m=>m.id).filter(m=>this.ticked.has(m)||n.length===1),L=C.filter(n=>n.facts.has_backups),M=H(C),r=C.filter(({health:n})=>!["good","unknown"].includes(n)),t=[this.t("display_count",{count:C.length}),r.length&&this.t("trouble_count",{count:r.length})],i=M.length?this.t("ticked_count",{count:M.length}):this.t("tick_hint"),d=this.isAdmin?["back_up","compare","restore"]:["back_up","compare"],a=(n,m)=>o`<button
class="pill ${n==="backups"?"quiet":""}"
?disabled=${!m.length&&n!=="backups"}
@click=${()=>this.task={kind:n,ids:m}}
>
${Z(d9[n])}${this.t(n)}
</button>`;return o`<header class="wrap">
<div class="grow">
<h2 class="clip">${this.config.name??this.t("displays")}</h2>
<div class="faint">${t.filter(Boolean).join(" · ")}</div>
</div>
<div class="row wrap jobs">
${C.length>1?o`<span class="faint">${i}</span>`:A}
${a("change_setting",M)}
${L.length?d.map(n=>a(n,H(L))):A}
</div>
<div class="row wrap files">
${L.length?a("backups",H(L)):A}
<button class="pill quiet" @click=${()=>this.export(C)}>
${Z(e5)}${this.t("export")}
</button>
</div>
</header>`}};B1.styles=[k,c`ha-card{padding-bottom:4px}header>.grow{min-width:140px}.files{gap:0;margin-inline:-8px}.quiet{padding:0 8px}.jobs{gap:6px}.jobs .faint{margin-inline-end:6px}@container (max-width: 1150px){.jobs{order:1}.jobs,.jobs .faint{width:100%}}`],p([s()],B1.prototype,"order",2),p([s()],B1.prototype,"ticked",2),p([s()],B1.prototype,"openDisplay",2),p([s()],B1.prototype,"task",2),B1=p([g(g1)],B1)});function k2(e,V=1){return{type:"grid",column_span:V,cards:[{grid_options:{columns:"full"},...e}]}}function D3(e,V){let C=new Intl.Collator(e.language,{numeric:!0}),H=L=>`${L.area??""} ${L.name}`;return V.flatMap(L=>G(e,L)??[]).sort((L,M)=>C.compare(H(L),H(M)))}function m9(e,V){let C=new Set(Object.values(V.walls).flatMap(H1)),H=Object.entries(V.walls).map(([i,{columns:d}])=>k2({type:`custom:${f1}`,entity:i},d>2?2:1)),L=Object.keys(V.displays).filter(i=>!C.has(i)),M=D3(e,L).map(({id:i})=>k2({type:`custom:${_1}`,entity:i})),r=!H.length&&e.user?.is_admin&&M2(V).length>1,t=[...H,...M,...r?[k2({type:`custom:${f1}`})]:[]];return t.length?t:[k2({type:`custom:${g1}`})]}function Q7(e){return{column_span:4,strategy:{type:`custom:${m2}`,part:e}}}async function s9(e,V){let C=await k7(V),H=Object.values(C.displays),L={displays:m9(V,C),site:H.length?[k2({type:`custom:${g1}`},4),Q7("history")]:[],schedules:H.some(M=>M.has_backups)?[Q7("calendar")]:[]};return{views:Object.entries(L).filter(([,M])=>M.length).map(([M,r])=>({path:M,title:x(V.language,M),type:"sections",max_columns:4,sections:r}))}}function j7(e){return JSON.stringify(l3(e).map(V=>{let{friendly_name:C,group_entities:H=[]}=e.states[V]?.attributes??{};return[V,C,s3(e,V),[...H].sort()]}))}var p9,l9,j5,K7=l(()=>{"use strict";E1();R();x1();U();p9=12;l9={history(e,V){let C=V.flatMap(({name:M,temperatures:[r]})=>r?{entity:r.entity_id,name:M}:[]);return!(C.length>0&&C.length<=p9)||!e.config.components.includes("history")?void 0:{type:"history-graph",title:x(e.language,"first_sensors"),hours_to_show:3,entities:C}},calendar(e,V){let C=D3(e,O1(e,"wall")).filter(M=>M.calendar),H=C.flatMap(({player:M,calendar:r})=>(M.attributes.group_entities??[]).filter(t=>!r?.attributes.differing_tiles?.includes(t))),L=[...C,...V.filter(({id:M})=>!H.includes(M))].flatMap(M=>M.calendar?.entity_id??[]);return L.length?{type:"calendar",initial_view:"listWeek",show_add_event:!0,entities:L}:{type:"markdown",content:x(e.language,"no_schedules")}}};customElements.define(`ll-strategy-dashboard-${m2}`,(j5=class extends HTMLElement{static shouldRegenerate(e,V,C){return j7(V)!==j7(C)}static getCreateSuggestions(e){return{title:x(e.language,"displays"),icon:"mdi:television"}}},j5.noEditor=!0,j5.generate=s9,j5));customElements.define(`ll-strategy-section-${m2}`,class extends HTMLElement{static generate({part:e},V){let C=l9[e](V,D3(V,O1(V,"display")));return C?k2(C,4):{type:"grid",cards:[]}}})});function q7(e){return e.replace(/:\d+$/,"")}function x9(e,V){let H=[...e.matchAll(/[.:/]/g)].map(({index:M})=>e.slice(0,M+1)).filter(M=>V.every(r=>r.startsWith(M))),{length:L}=H.pop()??"";return L?`…${e.slice(L-1)}`:e}function N3(e,V,C){let H=H1(C),L=H.flatMap(a=>V.displays[a]??[]),M=a=>new Set(a).size,r=L.map(a=>a.address),t=M(r.map(q7))<M(r),i=a=>t?a:q7(a),d=a=>{let[n,m]=[y(e,a),V.displays[a]],u=G(e,a)?.device;if(!m||u?.name_by_user||n!==u?.name)return n;let S=`ID ${m.monitor_id}`;return M(L.map(B=>B.monitor_id))===L.length?S:M(r)===L.length?i(m.address):`${S} ${x9(i(m.address),r.map(i))}`};return Object.fromEntries(H.map(a=>[a,d(a)]))}function K5(e,V){return V.length>v9?x(e.language,"tile_count",{count:V.length}):V.join(" · ")}var v9,q5=l(()=>{"use strict";U();R();x1();v9=3});function j2(e){return o`<div class="segments" role="group" aria-label=${e.label}>
${e.options.map(([V,C])=>o`<button
class="pill"
aria-pressed=${V===e.value?"true":"false"}
?disabled=${e.disabled}
@click=${()=>e.choose(V)}
>
${C}
</button>`)}
</div>`}var J5,W3=l(()=>{"use strict";O();J5=c`.segments{display:flex;flex:1 1 auto;border-radius:12px;background:var(--well)}.segments .pill{flex:1 1 auto;padding:0 9px;border:1px solid transparent;border-radius:12px}.segments [aria-pressed=true]{border-color:currentColor}.segments [aria-pressed=false]{background:none;color:inherit}`});var J7,u9,n1,Y7=l(()=>{m1();A2();J7="important",u9=" !"+J7,n1=l1(class extends M1{constructor(e){if(super(e),e.type!==a1.ATTRIBUTE||e.name!=="style"||e.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(e){return Object.keys(e).reduce((V,C)=>{let H=e[C];return H==null?V:V+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${H};`},"")}update(e,[V]){let{style:C}=e.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(V)),this.render(V);for(let H of this.ft)V[H]==null&&(this.ft.delete(H),H.includes("-")?C.removeProperty(H):C[H]=null);for(let H in V){let L=V[H];if(L!=null){this.ft.add(H);let M=typeof L=="string"&&L.endsWith(u9);H.includes("-")||M?C.setProperty(H,M?L.slice(0,-11):L,M?J7:""):C[H]=L}}return N}})});var K2=l(()=>{Y7()});var q2,X7=l(()=>{"use strict";q2=class e{constructor(V,C,H,L,M=[]){this.columns=V;this.rows=C;this.places=H;this.waiting=L;this.own=M}static empty(V,C,H){return new e(V,C,Array.from({length:V*C}),H)}static of({columns:V,rows:C,tiles:H},L){let M=H.map(t=>t??void 0),r=L.filter(t=>!H.includes(t));return V&&r.length>=M.filter(t=>!t).length?new e(V,C,M,r,H):void 0}get isComplete(){return this.places.every(Boolean)}get current(){return this.isComplete?void 0:this.waiting[0]}with(V,C){return new e(this.columns,this.rows,V,C,this.own)}tap(V){let[C,H]=[[...this.places],this.places[V]];if(C[V]=H?void 0:this.current,H)return this.with(C,[H,...this.waiting]);let L=this.with(C,this.waiting.slice(1));return L.waiting.length===1||this.own.includes(L.current??"")?L.filled(1):L}skip(){return this.with(this.places,[...this.waiting.slice(1),...this.waiting.slice(0,1)])}filled(V=1/0){if(this.places.filter(H=>!H).length>V)return this;let C=[...this.waiting];return this.with(this.places.map(H=>H??C.shift()),C)}}});var Z9,c9,G1,C4=l(()=>{"use strict";O();$();K2();T();C1();J();Z9=10,c9={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},G1=class extends b{constructor(){super(...arguments);this.displays=0;this.present=[0,0];this.move=C=>{let[H,L]=c9[C.key]??[];if(H===void 0||L===void 0)return;C.preventDefault();let M=`${this.marked[0]+H}x${this.marked[1]+L}`;this.renderRoot.querySelector(`[data-size="${M}"]`)?.focus()}}get marked(){let C=this.present[0]*this.present[1];return this.pointedAt??(C&&C<=this.displays?this.present:[1,1])}render(){let C=Math.min(this.displays,Z9),H=Array.from({length:C*C},(L,M)=>[M%C+1,Math.floor(M/C)+1]);return o`<div
class="sizes"
role="group"
aria-label=${this.t("size")}
style=${n1({"--side":C})}
@keydown=${this.move}
>
${H.map(L=>this.renderSize(L))}
</div>`}renderSize([C,H]){if(C*H>this.displays)return o`<span></span>`;let[L,M]=this.marked,r=()=>this.pointedAt=[C,H];return o`<button
class=${C<=L&&H<=M?"marked":""}
data-size="${C}x${H}"
tabindex=${C===L&&H===M?0:-1}
aria-label="${C}×${H}: ${this.t("size_of",{columns:C,rows:H})}"
@focus=${r}
@pointerenter=${r}
@click=${()=>w(this,"sized",[C,H])}
>
${C}×${H}
</button>`}};G1.styles=[k,c`.sizes{display:grid;grid-template-columns:repeat(var(--side),minmax(0,72px));grid-auto-rows:34px;justify-content:center;gap:3px;container-type:inline-size}.sizes>*{border-radius:5px;background:var(--well);font-size:clamp(10px,2.6cqw,13px)}.sizes>button{background:var(--tint)}.sizes>.marked{background:var(--link);color:var(--paper)}`],p([v({type:Number})],G1.prototype,"displays",2),p([v({attribute:!1})],G1.prototype,"present",2),p([s()],G1.prototype,"pointedAt",2),G1=p([g("nec-size-picker")],G1)});var Y5,I3=l(()=>{"use strict";O();Y5=c`.wall{display:grid;grid-template-columns:repeat(var(--columns),minmax(0,1fr));gap:3px;width:100%;max-width:calc(480px * 16 / 9 * var(--columns) / var(--rows));margin:0 auto;padding:4px;border-radius:10px;background:#0e1013}.tile{position:relative;width:100%;min-height:32px;border-radius:5px;background:#2a2e35;color:#fff;aspect-ratio:16 / 9}.tile:focus-visible{z-index:1;outline:3px solid #ffd54f;outline-offset:0}.face{position:absolute;inset:0;display:flex;flex-direction:column;align-items:center;justify-content:center;padding:0 5px;line-height:1.2;container-type:size}.face>*{max-width:100%}.reading{--icon: 1em;display:flex;align-items:center;gap:2px;font-size:clamp(11px,min(34cqh,26cqw),32px);font-weight:500}.reading .spinner{width:.8em;height:.8em}.name,.showing{font-size:clamp(11px,13cqh,14px)}@container (max-height: 54px){.name{display:none}}@container (max-width: 36px){.showing,.icon~*{display:none}}`});var P1,H4=l(()=>{"use strict";F();O();$();K2();R();T();x1();L2();C1();_();J();X7();C4();I3();P1=class extends b{constructor(){super(...arguments);this.isTakingApart=!1}get layout(){return this.site.walls[this.wall??""]}stateOf(C){return this.hass.states[C]?.state??"unavailable"}get candidates(){return M2(this.site,this.layout).filter(H=>this.stateOf(H)!=="unavailable")}get ownTiles(){return this.candidates.filter(C=>this.layout?.tiles.includes(C))}leftOutOf(C){return this.ownTiles.filter(H=>!C.includes(H)&&this.stateOf(H)==="on")}willUpdate(){let{layout:C}=this;if(this.hasUpdated||!C)return;let H=M2(this.site,C);C.tiles.every(L=>!L||H.includes(L))&&(this.arrangement=this.present=q2.of(C,this.candidates))}updated(){let C=this.arrangement?.current,H=C&&this.isConnected&&this.stateOf(C)==="on";this.moveSign(H?C:void 0)}disconnectedCallback(){super.disconnectedCallback(),this.moveSign(void 0)}moveSign(C){let H=this.signShower;C!==H&&(this.signShower=C,H&&this.identify(H,!1).catch(()=>{}),C&&this.showSign(C))}showSign(C){this.ask("sign",C,()=>this.identify(C,!0))}identify(C,H){return this.hass.callWS({type:`${h}/identify`,entity_id:C,show:H})}takeApart(C){return P(this.hass,`${h}.take_apart_video_wall`,{entity_id:C})}apply(C,{columns:H,rows:L,places:M}){C.preventDefault();let[r,{layout:t}]=[new FormData(C.target),this],i=(t?t.name:r.get("name").trim())??void 0,d=r.has("compensation"),a=this.leftOutOf(M);if(!t&&i&&y7(this.site,i)){this.error=this.t("name_taken",{name:i});return}this.ask("apply",!0,async()=>{await P(this.hass,`${h}.configure_video_wall`,{columns:H,rows:L,displays:M,name:i,compensation:d||t?.compensation?d:void 0}),a.length&&await this.takeApart(a),i&&!t&&h5(this.t("wall_created",{name:i})),w(this,"dismissed")})}render(){let{arrangement:C,wall:H}=this,L=C?this.renderPlaces(C):this.renderSizes();return this.isTakingApart&&H&&(L=this.renderTakingApart(H)),o`<nec-dialog
.heading=${H?y(this.hass,H):this.t("new_wall")}
@dismiss=${()=>w(this,"dismissed")}
>
${L}${this.renderError()}
</nec-dialog>`}renderSizes(){return o`
<p>${this.t("choose_size")}</p>
<nec-size-picker
.hass=${this.hass}
.displays=${this.candidates.length}
.present=${[this.layout?.columns??0,this.layout?.rows??0]}
@sized=${({detail:C})=>{this.arrangement=q2.empty(...C,this.candidates),this.updateComplete.then(()=>this.renderRoot.querySelector(".tile")?.focus())}}
></nec-size-picker>
${this.renderRemoval()}
`}renderRemoval(){let{layout:C,wall:H=""}=this;return C?.name&&this.stateOf(H)==="unavailable"?o`<p class="faint">${this.t("delete_dead_wall")}</p>`:!C?.name&&!this.ownTiles.length?A:o`<div class="row">
<button class="pill quiet bad" @click=${()=>this.isTakingApart=!0}>
${this.t("take_apart")}
</button>
</div>`}renderTakingApart(C){let H=()=>this.ask("apply",!0,async()=>{await this.takeApart(this.layout?.name?[C]:this.ownTiles),w(this,"dismissed")});return o`
<p>${this.t("take_apart_warning")}</p>
${this.renderButtons("take_apart",()=>this.isTakingApart=!1,H)}
`}renderPlaces(C){let{columns:H,rows:L,places:M,current:r}=C;return o`
<div class="notice" role="status">
${r&&this.isWaiting("sign")?o`<i>${f()}</i>`:Z(L0)}
<span>${r?this.prompt(r):this.t("all_placed")}</span>
</div>
<div class="wall" style=${n1({"--columns":H,"--rows":L})}>
${M.map((t,i)=>this.renderPlace(C,i,t))}
</div>
${this.renderPowerOn(r?[r]:M.flatMap(t=>t??[]))}
${r?this.renderSteps(C,r):this.renderForm(C)}
${C===this.present?this.renderRemoval():A}
`}prompt(C){let H={name:y(this.hass,C),id:this.site.displays[C]?.monitor_id??""};return this.t(this.stateOf(C)==="on"?"tap_place":"no_sign_while_off",H)}renderPlace(C,H,L){let{columns:M}=C,r=this.t("place",{row:Math.floor(H/M)+1,column:H%M+1}),t=L&&this.site.displays[L]?.monitor_id;return o`<button
class="tile ${L?"taken":""}"
aria-label=${L?`ID ${t??""}, ${y(this.hass,L)}, ${r}`:r}
?disabled=${this.isWaiting("apply")}
@click=${()=>this.arrangement=this.arrangement?.tap(H)}
>
<span class="face">
<span class="reading">${t?`ID ${t}`:"+"}</span>
<span class="showing clip">${L&&y(this.hass,L)}</span>
</span>
</button>`}renderPowerOn(C){let H=C.filter(M=>this.stateOf(M)==="off");return H.length?o`<button class="pill" @click=${()=>this.ask("power",!0,()=>P(this.hass,"media_player.turn_on",{entity_id:H}))}>
${this.isWaiting("power")?f():A}
<span class="clip"
>${this.t("turn_on")}:
${H.map(M=>y(this.hass,M)).join(", ")}</span
>
</button>`:A}renderSteps(C,H){return o`<div class="row wrap end steps">
${Object.entries({start_over:()=>this.arrangement=void 0,show_again:()=>this.showSign(H),skip:()=>this.arrangement=C.skip(),fill:()=>this.arrangement=C.filled()}).map(([M,r])=>o`<button class="pill quiet" @click=${r}>
${this.t(M)}
</button>`)}
</div>`}freeName(){let H=Object.values(this.hass.devices).flatMap(r=>[r?.name,r?.name_by_user]),L=new Set(H.map(r=>r?.toLowerCase())),M=this.t("wall");for(let r=2;L.has(M.toLowerCase());r++)M=`${this.t("wall")} ${r}`;return M}renderForm(C){let{layout:H}=this,L=this.leftOutOf(C.places).map(M=>y(this.hass,M)).join(", ");return o`<form
class="stack"
@submit=${M=>this.apply(M,C)}
>
${this.wall?A:o`<label class="field">
<span class="faint">${this.t("name")}</span>
<input
type="text"
name="name"
required
pattern=".*\\S.*"
maxlength="100"
.defaultValue=${this.freeName()}
/>
</label>`}
${L?o`<p class="faint">${this.t("left_out",{names:L})}</p>`:A}
<label class="row">
<input
type="checkbox"
name="compensation"
?checked=${H?.compensation??!1}
/>
${this.t("compensation")}
</label>
${this.renderButtons("apply",()=>this.arrangement=void 0)}
</form>`}renderButtons(C,H,L){let M=this.isWaiting("apply");return o`<div class="row end">
<button type="button" class="pill quiet" ?disabled=${M} @click=${H}>
${this.t(C==="apply"?"start_over":"back")}
</button>
<button class="pill main" ?disabled=${M} @click=${L}>
${M?f():A}${this.t(C)}
</button>
</div>`}};P1.styles=[k,Y5,c`:host{--width: 560px;display:contents}.notice[role=status]{min-height:60px}i{display:flex;padding:2px}.taken{background:#17699e}.steps{gap:0;margin:0 -8px}.steps .pill{padding:0 8px}.pill.bad{color:var(--bad)}`],p([v({attribute:!1})],P1.prototype,"site",2),p([v()],P1.prototype,"wall",2),p([s()],P1.prototype,"arrangement",2),p([s()],P1.prototype,"isTakingApart",2),P1=p([g("nec-layout-dialog")],P1)});var S9,X5,V4=l(()=>{"use strict";T();S9=6e5,X5=class{constructor(V){this.host=V;this.colour="off";this.mayShow=!1;this.last=Promise.resolve();this.leave=()=>{this.mayShow&&(this.send("off").catch(()=>{}),this.note("off"))};V.addController(this)}show(V){this.mayShow=!0;let C=Promise.allSettled([this.last]).then(async()=>{this.last===C&&(await this.send(V),this.note(V),this.last===C&&(this.mayShow=V!=="off"))});return this.last=C}send(V){let{hass:C,wall:H}=this.host;return P(C,`${h}.show_wall_pattern`,{entity_id:H,color:V})}note(V){this.colour=V,clearTimeout(this.timer),V!=="off"&&(this.timer=setTimeout(()=>this.note("off"),S9)),this.host.requestUpdate()}hostConnected(){addEventListener("beforeunload",this.leave),addEventListener("pagehide",this.leave)}hostDisconnected(){removeEventListener("beforeunload",this.leave),removeEventListener("pagehide",this.leave),this.mayShow&&this.show("off").catch(()=>{})}}});var U3,G3,L4,h9,C3,e4=l(()=>{"use strict";V2();[U3,G3]=["spectraview_engine","color_preset"],L4="calibration_target_white_point_cie_",h9={user:["red_gain","green_gain","blue_gain"],kelvin:["color_temperature"]},C3=class{constructor(V,C,H){this.aspect=H;this.known=new Map;this.feed=new t1(V,()=>{let M=[...H()==="backlight"?[U3]:[U3,G3],...this.keys];return H()&&{command:"subscribe_settings",entity_id:C,keys:M}})}lastValue(V){let C=this.feed.value?.[V]?.value??this.known.get(V)??null;return C!==null&&this.known.set(V,C),C}get hasEngine(){return this.lastValue(U3)===!0}get preset(){return this.hasEngine?void 0:this.rowOf(G3)}get keys(){return this.aspect()==="backlight"?[this.hasEngine?"luminance":"backlight"]:this.hasEngine?[`${L4}x`,`${L4}y`]:h9[String(this.lastValue(G3))]??[]}rowOf(V){let C=this.feed.value?.[V];return C?.found?{...C,key:V,value:this.lastValue(V)}:void 0}get rows(){return this.keys.flatMap(V=>this.rowOf(V)??[])}get isReading(){let{isStale:V,isRefused:C,value:H={}}=this.feed;return!C&&(V||Object.values(H).some(L=>L?.reading))}}});var f9,g9,O9,Z1,M4=l(()=>{"use strict";F();O();$();K2();R();q();T();k1();x1();q5();L2();C1();_();W3();J();V4();e4();f9=["backlight","white_balance"],g9=["off","white","grey"],O9=/^(.).+_gain$|_cie_(.)$/,Z1=class extends b{constructor(){super(...arguments);this.wall="";this.names={};this.aspect="backlight";this.pattern=new X5(this);this.trims=new Map;this.calls=new Map}stateOf(C){return this.hass.states[C??""]?.state}get lit(){return H1(this.layout).filter(C=>this.stateOf(C)==="on")}willUpdate(){for(let C of this.lit.filter(H=>!this.trims.has(H))){let H=()=>this.stateOf(C)==="on"?this.aspect:void 0;this.trims.set(C,new C3(this,C,H))}}set(C,H){return P(this.hass,`${h}.set_settings`,{entity_id:C,settings:H})}trim(C,H,L){let M=`${C} ${H}`,r=Promise.allSettled([this.calls.get(M)]).then(()=>this.calls.get(M)===r&&this.set(C,{[H]:L}));this.calls.set(M,r),this.aspect==="backlight"&&(this.unsaved=r),this.ask(M,L,()=>r)}async keep(C){let{unsaved:H}=this;await Promise.allSettled(this.calls.values());let L={entity_id:this.wall};await P(this.hass,`${h}.${C}_wall_match`,L),this.unsaved===H&&(this.unsaved=void 0)}render(){let{columns:C,tiles:H,others:L}=this.layout;return o`<nec-dialog
style=${n1({"--width":`${Math.max(560,150*C)}px`})}
.heading="${this.t("match")} · ${y(this.hass,this.wall)}"
@dismiss=${()=>w(this,"dismissed")}
>
<div class="row wrap">
${j2({label:this.t("setting"),options:f9.map(M=>[M,this.t(M)]),value:this.aspect,choose:M=>this.aspect=M})}
${this.layout.has_pattern||this.pattern.colour!=="off"?this.renderColours():A}
</div>
${this.renderGrid(H,C)}
${this.renderGrid(L,Math.max(C,Math.ceil(Math.sqrt(L.length))))}
${this.aspect==="backlight"?this.renderSaving():this.renderPresets()}
${this.renderError()}
</nec-dialog>`}renderColours(){return j2({label:this.t("pattern"),options:g9.map(C=>[C,this.t(`pattern_${C}`)]),value:this.shown("pattern",this.pattern.colour),choose:C=>this.ask("pattern",C,()=>this.pattern.show(C))})}renderGrid(C,H){return C.length?o`<div class="wall" style=${n1({"--columns":H})}>
${C.map(L=>this.renderTile(L))}
</div>`:A}renderTile(C){let H=this.stateOf(C),L=H==="on"?this.trims.get(C??""):void 0,M=this.names[C??""]??"",{rows:r=[],preset:t,isReading:i}=L??{},d=H?"dead":"missing";H==="off"&&(d="off");let a=L?I(this.hass,"color_preset",t?.value,t):this.t(d),n=r.some(({key:m})=>this.isWaiting(`${C??""} ${m}`));return o`<div
class="tile ${H??"unavailable"}"
role="group"
aria-label=${M||a}
>
<div class="name clip" title=${C?y(this.hass,C):A}>${M}</div>
${i||n?f():A}
${C&&r.length?r.map(m=>this.renderTrim(C,m)):o`<p>${a}</p>`}
</div>`}renderTrim(C,H){let{key:L,unit:M,bounds:[r,t,i]=[0,100,1]}=H,d=this.shown(`${C} ${L}`,H.value),a=typeof d=="number"?d:void 0,n=D(this.hass,L),[,m,u]=O9.exec(L)??[],S=(B,L1,Y)=>{let d1=Math.max(r,Math.min(t,(a??r)+Y));return o`<button
aria-label=${this.t(L1,{setting:n})}
aria-disabled=${d1===a?"true":"false"}
?disabled=${a===void 0||!H.available}
@click=${()=>d1!==a&&this.trim(C,L,d1)}
>
${Z(B)}
</button>`};return o`<div class="trim ${m??""}" title=${n}>
${S(r5,"decrease",-i)}
<span>
<small>${m?.toUpperCase()??u}</small>
<b
>${a===void 0?"—":A1(this.hass,a,M==="%"?M:null)}</b
>
<small>${M==="K"?M:A}</small>
</span>
${S(t2,"increase",i)}
</div>`}renderPresets(){let C=this.lit.filter(M=>{let{value:r=null,options:t}=this.trims.get(M)?.preset??{};return r!==null&&r!=="user"&&t?.includes("user")}),H=K5(this.hass,C.map(M=>this.names[M]??M)),L=o`${j("",p0,this.t("gains_hint",{names:H}))}
<div class="row end">
${this.renderButton("use_gains","",()=>this.set(C,{color_preset:"user"}))}
</div>`;return o`<p class="faint">${this.t("white_balance_hint")}</p>
${C.length?L:A}`}renderSaving(){let{is_matched:C}=this.layout,H=this.t(C?"match_unsaved":"match_hint");return o`<div role="status">
${C&&!this.unsaved?j("good",R1,this.t("match_saved")):o`<p class="faint">${H}</p>`}
</div>
<div class="row wrap end">
${C?this.renderButton("clear_match","quiet",()=>this.keep("clear")):A}
${this.renderButton("save_match","main",()=>this.keep("save"))}
</div>`}renderButton(C,H,L){let M=this.isWaiting(C);return o`<button
class="pill ${H}"
?disabled=${this.stateOf(this.wall)==="unavailable"}
@click=${()=>M||this.ask(C,!0,L)}
>
${M?f():A}${this.t(C)}
</button>`}};Z1.styles=[k,J5,c`:host{display:contents}.wall{display:grid;grid-template-columns:repeat(var(--columns),minmax(100px,1fr));gap:3px;padding:4px;overflow-x:auto;border-radius:10px;background:#0e1013;color:#fff}.tile{position:relative;display:grid;grid-template-columns:minmax(0,1fr);align-content:center;gap:3px;min-height:84px;padding:4px 3px;border-radius:5px;background:#2a2e35;font-size:13px;text-align:center}.tile.on{background:radial-gradient(120% 160% at 100% 0,#fff2,transparent 60%),#3d4553}.tile.unavailable{background:repeating-linear-gradient(45deg,#2a2e35 0 6px,#464c57 6px 12px)}.tile .spinner{position:absolute;top:3px;right:3px;width:10px;height:10px}.trim{display:flex;align-items:center;border-radius:8px;background:#0005}.trim span{flex:1;line-height:1.1}.trim button{flex:none;width:29%;height:40px;border-radius:8px;outline-color:#ffd54f;outline-offset:-2px}.trim [aria-disabled=true]{opacity:.45}[role=status]{display:grid;align-items:center;min-height:64px}b{font-size:14px;font-weight:500;font-variant-numeric:tabular-nums;white-space:nowrap}.r{background:#7d2a2e}.g{background:#235c36}.b{background:#24498a}`],p([v()],Z1.prototype,"wall",2),p([v({attribute:!1})],Z1.prototype,"layout",2),p([v({attribute:!1})],Z1.prototype,"names",2),p([s()],Z1.prototype,"aspect",2),p([s()],Z1.prototype,"unsaved",2),Z1=p([g("nec-match-dialog")],Z1)});function t4(e){let C=Math.min(Math.max((e-V3)/(E2-V3),0),1)*(H3.length-1),[H=H3[0],L=H]=H3.slice(Math.floor(C));return`color-mix(in oklab,${H},${L} ${Math.round(100*(C%1))}%)`}var V3,H3,r4,i4=l(()=>{"use strict";X1();V3=30,H3=["#17699e","#4a4fb5","#953a9c","#cf2a2a"],r4=`linear-gradient(90deg in oklab,${H3.join()})`});var z1,o4=l(()=>{"use strict";F();O();$();K2();R();q();T();X1();x1();q5();C1();_();J();i4();I3();z1=class extends b{constructor(){super(...arguments);this.names={}}tileOf(C,H,L){let{columns:M}=this.layout,r=L===void 0?void 0:this.t("place",{row:Math.floor(L/M)+1,column:L%M+1}),t=C?G(this.hass,C):void 0;if(!t)return{place:r,troubles:[{kind:"dead",text:this.t("missing")}]};let i=v2(this.hass,t);return this.wall.problem?.attributes.out_of_place?.includes(t.id)&&i.push({kind:"differs",text:this.t("out_of_place"),path:s0,mend:this.renderPutBack()}),this.wall.problem?.attributes.other_input?.includes(t.id)?i.push({kind:"differs",text:this.t("other_input")}):z(t)&&E(t)!==H&&i.push({kind:"differs",text:this.t(H?"off_alone":"on_alone")}),{display:t,place:r,troubles:i}}render(){let{columns:C,tiles:H,others:L}=this.layout,M=H1(this.layout).map(n=>this.hass.states[n]?.state),r=n=>M.filter(m=>m===n).length,t=r("on")>=r("off"),i=H.map((n,m)=>this.tileOf(n,t,m)),d=L.map(n=>this.tileOf(n,t)),a=[...i,...d];return o`<div class="stack">
${this.renderGrid(i,C)}
${i.length&&d.length?o`<p class="faint">${this.t("not_placed")}</p>`:A}
${this.renderGrid(d,Math.max(C,Math.ceil(Math.sqrt(d.length))))}
${a.some(({display:n})=>n&&N1(n))?this.renderScale():A}
${this.renderTroubles(a)}${this.renderSchedules()}${this.renderError()}
</div>`}renderGrid(C,H){if(!C.length)return A;let L=Math.ceil(C.length/H);return o`<div
class="wall"
style=${n1({"--columns":H,"--rows":L})}
>
${C.map(M=>this.renderTile(M))}
</div>`}renderTile({display:C,place:H,troubles:L}){let M=C&&N1(C),{activity:r,source:t}=C?.player.attributes??{},[i]=L,d=i?.text;C&&z(C)&&(d=E(C)&&t&&!r?t:s1(this.hass,C)),d=L.find(S=>S.mend)?.text??d;let a=this.names[C?.id??""]??"",n=M&&`${x2(this.hass,Math.round(M.value))}°`,m=[a,n,d,...L.map(S=>S.text),H,C?.name],u=[...new Set(m)].filter(Boolean).join(", ");return o`<button
class="tile ${C?.player.state??""}"
data-trouble=${i?.kind??A}
style=${n1({"--heat":M&&t4(M.celsius)})}
title=${u}
aria-label=${u}
?disabled=${!C}
@click=${()=>w(this,"open-tile",C?.id)}
>
<span class="face">
<span class="name clip">${a}</span>
<span class="reading">
${r?f():A}
${L.slice(0,2).map(({kind:S,path:B})=>Z(B??v1[S]))}
<span>${n}</span>
</span>
<span class="showing clip">${d}</span>
</span>
</button>`}renderScale(){let C=this.hass.config.unit_system.temperature,H=L=>A1(this.hass,Math.round(y5(L,C)),C);return o`<div class="row end faint scale" aria-hidden="true">
${H(V3)}<span style=${n1({background:r4})}></span>${H(E2)}
</div>`}renderTroubles(C){let H=new Map;for(let{display:L,place:M,troubles:r}of C){let t=this.names[L?.id??""]??M??"";for(let i of r)H.set(i.text,[i,[...H.get(i.text)?.[1]??[],t]])}return[...H.values()].map(L=>this.renderLine(...L))}renderLine({kind:C,text:H,path:L,mend:M},r){return o`<div class="notice ${C}">
${Z(L??v1[C])}<span
><b>${H}</b> ${K5(this.hass,r)}</span
>${M}
</div>`}renderPutBack(){let C=this.isWaiting("place"),H=()=>P(this.hass,`${h}.put_tiles_in_place`,{entity_id:this.wall.id});return o`<button
class="pill main"
@click=${()=>C||this.ask("place",!0,H)}
>
${C?f():A}${this.t("put_back")}
</button>`}renderSchedules(){let C=this.wall.calendar?.attributes.differing_tiles??[];return C.length?this.renderLine({kind:"differs",text:this.t("other_schedules"),path:q3},C.map(H=>this.names[H]??H)):A}};z1.styles=[k,Y5,c`.stack{gap:8px}.tile.on{background:radial-gradient(120% 160% at 100% 0,#fff2,transparent 60%),var(--heat, #4b5563)}.tile[data-trouble]:after{position:absolute;inset:2px;border:2px solid #fff;border-radius:3px;content:""}.tile[data-trouble=differs]:after,.tile[data-trouble=no_signal]:after{border-style:dashed}.tile[data-trouble=dead]{background:repeating-linear-gradient(45deg,#2a2e35 0 6px,#464c57 6px 12px);opacity:1}.scale{font-size:12px}.scale span{width:96px;height:6px;border-radius:3px}.notice .pill{border-radius:12px}b{margin-inline-end:4px;font-weight:500}`],p([v({attribute:!1})],z1.prototype,"wall",2),p([v({attribute:!1})],z1.prototype,"layout",2),p([v({attribute:!1})],z1.prototype,"names",2),z1=p([g("nec-tiles")],z1)});var y9,k9,c1,a4=l(()=>{"use strict";F();O();$();c5();E1();R();q();T();X1();x1();V2();q5();k3();g3();w5();x3();_();W3();N2();J();_3();H4();M4();o4();y9={one_picture:V0,separate:i5},k9=[["back_up",L5],["compare",V5],["restore",X2]],c1=class extends y1{constructor(){super(...arguments);this.isInSettings=!1;this.site=new t1(this,()=>z2)}static getStubConfig(C){return{entity:O1(C,"wall")[0]}}get entity(){let C=Object.entries(this.site.value?.walls??{}),[H]=C.find(([L])=>L===this.chosen)??C[0]??[""];return[this.config.entity,H].find(Boolean)??""}watched(){let C=this.site.value,H=C?.walls[this.entity],L=this.editing?Object.keys(C?.displays??{}):H?H1(H):[];return[this.entity,...L].flatMap(M=>Y1(this.hass,M))}render(){let{hass:C,entity:H,editing:L}=this,M=this.site.value;if(!M)return o`<ha-card
><div class="empty">${f(this.t("reading"))}</div></ha-card
>`;let[r,t]=[G(C,H),M.walls[H]];return o`
${r&&t?this.renderWall(M,r,t):this.renderNoWall(M)}
${N5(C,this.openTile,()=>this.openTile=void 0)}
${this.renderTask(M)}
${L?o`<nec-layout-dialog
.hass=${C}
.site=${M}
.wall=${L.id}
@dismissed=${()=>this.editing=void 0}
></nec-layout-dialog>`:A}
`}mayLayOut(C,H){return this.isAdmin&&(!!H?.name||M2(C,H).length>1)}renderNoWall(C){let{entity:H}=this,L=o`<button class="pill main" @click=${()=>this.editing={}}>
${this.t("new_wall")}
</button>`;return H?this.renderEmpty(i5,this.t("not_a_wall",{entity:H})):this.renderEmpty(i5,this.t("no_wall"),this.mayLayOut(C)?L:A)}renderWall(C,H,L){let{hass:M}=this,r=L.columns?`${L.columns} × ${L.rows}`:this.t("not_laid_out"),t=N3(M,C,L),i=this.isInSettings?this.renderSettings(C,H,t):this.renderTiles(H,L,t);return o`<ha-card>
<header>
<div class="grow">
<h2 class="clip">${this.config.name??H.name}</h2>
<div class="row faint" role="status">
${r} ·
${s1(M,H)}${H.player.attributes.activity?f():A}
</div>
</div>
${this.renderButtons(C,H,L)}
</header>
${this.renderChoice(C)}${p2(H.id,i)}
</ha-card>`}renderButtons(C,{id:H},L){let M=()=>this.isInSettings=!this.isInSettings,{isInSettings:r}=this,[t,i]=r?[Y2,this.t("back")]:[i2,this.t("settings")];return[!r&&this.mayLayOut(C)?Q(t2,this.t("new_wall"),()=>this.editing={}):A,!r&&this.mayLayOut(C,L)?Q(m0,this.t("lay_out"),()=>this.editing={id:H}):A,r||this.config.show_settings!==!1?Q(t,i,M):A]}renderTiles(C,H,L){let{hass:M}=this,r=C.backlight&&this.config.show_settings!==!1,t=o`<nec-controls .hass=${M} .display=${C}></nec-controls>
<div class="row wrap tools" ?hidden=${!C.layout&&!r}>
${this.renderModes(C)}
${r?this.renderOpener(C,"match",x0,!E(C)):A}
</div>
${this.renderError()}`;return o`<nec-tiles
.hass=${M}
.wall=${C}
.layout=${H}
.names=${L}
@open-tile=${({detail:i})=>this.openTile=i}
></nec-tiles>
${this.config.show_controls===!1?A:t}`}renderModes({layout:C}){if(!C)return A;let{entity_id:H,state:L}=C,M=t=>X(this.hass,`entity.select.layout.${t}`),r=this.shown(H,L);return j2({label:M("name"),options:Object.entries(y9).map(([t,i])=>[t,[t===r&&this.isWaiting(H)?o`<i>${f()}</i>`:Z(i),M(`state.${t}`)]]),value:r,disabled:L==="unavailable",choose:t=>this.ask(H,t,()=>P(this.hass,"select.select_option",{entity_id:H,option:t}))})}renderSettings(C,H,L){let M=Object.keys(L).some(t=>C.displays[t]?.has_backups),r=k9.filter(([t])=>t!=="restore"||this.isAdmin);return o`<div class="row wrap jobs" ?hidden=${!M}>
${r.map(([t,i])=>this.renderOpener(H,t,i))}
</div>
<nec-settings
.hass=${this.hass}
.display=${H}
.names=${L}
></nec-settings>`}renderOpener({id:C},H,L,M=!1){return o`<button
class="pill"
?disabled=${M}
@click=${()=>this.task={kind:H,wall:C}}
>
${Z(L)}${this.t(H)}
</button>`}renderTask(C){let{hass:H,task:L}=this,M=L&&C.walls[L.wall];if(!M)return A;let r=()=>this.task=void 0;return L.kind==="match"?o`<nec-match-dialog
.hass=${H}
.wall=${L.wall}
.layout=${M}
.names=${N3(H,C,M)}
@dismissed=${r}
></nec-match-dialog>`:o`<nec-backup-dialog
.hass=${H}
.site=${C}
.job=${L.kind}
.wall=${L.wall}
.ids=${H1(M)}
@dismissed=${r}
></nec-backup-dialog>`}renderChoice(C){let H=Object.keys(C.walls);return this.config.entity||H.length<2?A:I1({label:this.t("wall"),options:H.map(L=>[L,y(this.hass,L)]),value:this.entity,choose:L=>this.chosen=L})}};c1.styles=[k,J5,c`header{gap:0;margin:0 -8px -4px 0}i{display:flex;padding:2px}.tools{margin-top:-4px}.tools>.pill,.jobs>.pill{border-radius:12px}.jobs>.pill,.tools>.pill:only-child{flex:1 1 auto}`],p([s()],c1.prototype,"chosen",2),p([s()],c1.prototype,"openTile",2),p([s()],c1.prototype,"editing",2),p([s()],c1.prototype,"isInSettings",2),p([s()],c1.prototype,"task",2),c1=p([g(f1)],c1)});var w9={};function A4(e,V,C){return{type:V,get name(){return x(document.documentElement.lang,`${e}_card`)},get description(){return x(document.documentElement.lang,`${e}_card_description`)},...C}}var b9,n4=l(()=>{"use strict";O3();O7();z7();K7();a4();E1();R();U();b9=[["display",_1],["wall",f1],["site",g1]];(window.customCards??=[]).push(...b9.map(([e,V])=>A4(e,V,{preview:!0,getEntitySuggestion:(C,H)=>_2(C,H)===e?{config:{type:`custom:${V}`,entity:H}}:null})));(window.customStrategies??=[]).push(A4("dashboard",m2,{strategyType:"dashboard"}))});customElements.whenDefined("home-assistant").then(()=>Promise.resolve().then(()=>(n4(),w9)));
